#include "driver/theorem.h"

#include "algebra/normal.h"
#include "base/wording.h"
#include "logic/growth.h"
#include "logic/lemmas/lemmas.h"
#include "logic/lint/lint.h"
#include "logic/probabilistic/support.h"
#include "logic/strategies.h"
#include "proof/rules.h"
#include "semantics/value.h"
#include "solver/solver.h"

static const Counterexample *invalid_weights(Context *context, Term sampling, Bindings parameters) {
    Term invalid = TERM(AND, context->theorem->where, TERM(NOT, sample_weights_formula(sampling)));
    if (value_of(context, invalid, parameters) != term_truth(true))
        return NULL;
    Counterexample *example = allocate(1, sizeof *example);
    EACH_VALUE(variable, variables_of(invalid, READS_PARAMETER))
        bindings_set(&example->parameters, variable, bindings_get(parameters, variable));
    for (size_t i = 1; i < sampling->count; i += 2) {
        Term value = value_of(context, sampling->args[i], parameters);
        if (value && sampling->args[i]->kind != NUMBER)
            bindings_set(&example->sides, sampling->args[i], value);
    }
    example->reason = formatted("the weights of %s are no distribution; restrict them with 'where'",
                                wording_term(context, sampling));
    return example;
}

// Weights that read no state must be a distribution, whether or not a run reaches them.
static Result prove_weights(Context *context) {
    Result result = {.verdict = VERDICT_PROVED};
    EACH_VALUE(sampling, theorem_samplings(context->theorem)) {
        Term formula = sample_weights_formula(sampling);
        if (normalise(formula)->kind == TRUTH)
            continue;
        Answer answer = solver_decide(context, (Question){term_truth(true), formula, .effort = 2});
        if (answer.proof) {
            PUSH(result.roots, rule_resolution(claim_implication(term_truth(true), formula),
                                               STEPS(answer.proof)));
            continue;
        }
        const Counterexample *example =
            answer.model ? invalid_weights(context, sampling, *answer.model) : NULL;
        if (example)
            return (Result){.verdict = VERDICT_REFUTED, .counterexample = example};
        context_remark(context, REMARK_NOTE, context->theorem->start,
                       "the weights of %s are not shown to be a distribution",
                       wording_term(context, sampling));
        result.verdict = VERDICT_UNKNOWN;
    }
    return result;
}

Result prove_theorem(Context *context, Lemmas lemmas) {
    const Theorem *theorem = context->theorem;
    context->subgoals = &all_subgoals;
    const char *growth = growth_detect(
        context, theorem->probabilistic ? likely_support(theorem->pre) : theorem->pre);
    if (growth)
        context_note(context, theorem->start, "%s, so the search is kept short", growth);
    Assumptions assumptions = lint_statement(context);
    Result weights = prove_weights(context);
    if (weights.verdict != VERDICT_PROVED)
        return weights;
    Result result = lemmas_theorem(context, lemmas);
    PUSH_ALL(weights.roots, result.roots);
    result.roots = weights.roots;
    if (result.verdict == VERDICT_PROVED)
        result.witness = lint_witness(context, assumptions);
    else if (!theorem->denied)
        lint_unproved(context);
    return result;
}
