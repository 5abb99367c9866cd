// With its values put in, the theorem's denial is a formula about games that start from known
// states. That is proved like any other, in parts: the assumptions, and what breaks the claim.
#include "logic/witness/disproof.h"

#include "algebra/arrays.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/attempt.h"
#include "base/each.h"
#include "logic/probabilistic/linear.h"
#include "logic/probabilistic/measure.h"
#include "logic/witness/confirm.h"
#include "logic/witness/path.h"
#include "proof/rules.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum { SHORT_RUN = 200, LONG_RUN = 4000, MOST_INSTANCES = 200, EFFORT = 2 };

typedef struct {
    Context *context; // assumes nothing, and makes no remarks
    const Theorem *theorem;
    Counterexample example;
    Shapes calls; // of the witness's named functions
    Witness *witness;
    Steps lemmas;
    bool is_done;
} Disproof;

static Term certain(void) {
    return TERM(EQUAL, total_mass(), term_long(1));
}

static Term ends_badly(const Theorem *theorem) {
    Term wrong = TERM(NOT, theorem->post);
    return theorem->probabilistic ? wrong : TERM(GREATER, TERM(PROBABILITY, wrong), term_long(0));
}

static Term bad_weights(const Theorem *theorem) {
    return JOINED(OR, sampling, theorem_samplings(theorem),
                  TERM(NOT, sample_weights_formula(sampling)));
}

// As section 5 of format/SPEC.md has it.
static Term denial_of(const Theorem *theorem) {
    Term fails = TERM(AND, theorem->pre, before_command(theorem->command, ends_badly(theorem)));
    return TERM(AND, theorem->where, TERM(OR, bad_weights(theorem), fails));
}

static Term valued(const Disproof *disproof, Term term) {
    return at_example(with_shapes(term, disproof->calls), &disproof->example);
}

// The source, with hints for the loops as they are once the parameters have their values.
static const Source *with_valued_hints(const Disproof *disproof, const Source *source) {
    Source *copy = ALLOCATED(*source);
    copy->hints.items = allocate(source->hints.count, sizeof(Hint));
    for (size_t i = 0; i < disproof->theorem->hints_end; i++) {
        Hint hint = source->hints.items[i];
        Term *parts[] = {&hint.loop, &hint.term};
        for (size_t j = 0; j < LENGTH(parts); j++)
            if (*parts[j])
                *parts[j] = at_parameters(with_shapes(*parts[j], disproof->calls),
                                          disproof->example.parameters);
        copy->hints.items[i] = hint;
    }
    return copy;
}

static bool learn(Disproof *disproof, Step lemma) {
    if (lemma)
        PUSH(disproof->lemmas, lemma);
    return lemma;
}

static bool establish(Disproof *disproof, Term formula) {
    Term truth = term_truth(true);
    EACH_VALUE(part, conjuncts_of(formula)) {
        if (normalise(part) == truth)
            continue;
        Step proof = part->traits & READS_MEASURE
                         ? measure_entail(disproof->context, certain(), part, NO_STEPS, EFFORT)
                         : solver_prove(disproof->context, truth, part);
        if (!proof && !(part->traits & READS_MEASURE) &&
            value_of(NULL, part, (Bindings){0}) == truth)
            proof = rule_evaluation(claim_implication(truth, part));
        if (!learn(disproof, proof))
            return false;
    }
    return true;
}

// That the measure is positive, by the counterexample's own run if that has so few statements.
static bool follow_run(Disproof *disproof, Term measure, size_t limit) {
    Term truth = term_truth(true), preterm = integrand_of(measure);
    Step step = path_preterm(disproof->context, preterm->args[0], preterm->args[1],
                             disproof->example.choices, limit);
    if (!step)
        return false;
    Term chance = step->claim.bound;
    Step clause = rule_preterm(claim_implication(truth, TERM(AT_LEAST, preterm, chance)),
                               STEPS(step), preterm);
    Combination gap = {TERMS(term_long(1), TERM(NEGATE, chance)), TERMS(measure, total_mass())};
    return learn(disproof, expectation_step(truth, truth, gap, AT_LEAST, STEPS(clause)));
}

static bool establish_failure(Disproof *disproof) {
    const Theorem *theorem = disproof->theorem;
    Term broken = disproof->example.broken ? disproof->example.broken : ends_badly(theorem);
    Term goal = valued(disproof, before_command(theorem->command, broken));
    if (theorem->probabilistic)
        return establish(disproof, goal);
    Term measure = measures_of(goal).items[0];
    return follow_run(disproof, measure, SHORT_RUN) || establish(disproof, goal) ||
           follow_run(disproof, measure, LONG_RUN);
}

// A `forall` of the postcondition fails at the value of one of the example's auxiliary variables.
static void instantiate(Disproof *disproof, Term denial) {
    Terms values = TERMS(term_long(0)), universals = subterms_of_kind(normalise(denial), FORALL);
    EACH_VALUE(binding, disproof->example.parameters)
        if (binding.name->traits == READS_AUXILIARY && binding.value->sort == SORT_INTEGER)
            terms_include(&values, binding.value);
    for (size_t i = 0; i < universals.count && i * values.count < MOST_INSTANCES; i++) {
        Term universal = universals.items[i];
        EACH_VALUE(value, values) {
            Term instance = normalise(term_open(universal->args[0], 1, &value));
            learn(disproof, rule_quantifier(claim_implication(universal, instance), NO_STEPS,
                                            universal, value));
            terms_include_all(&universals, subterms_of_kind(instance, FORALL));
        }
    }
}

static void derive(void *argument) {
    Disproof *disproof = argument;
    const Theorem *theorem = disproof->theorem;
    Term denial = denial_of(theorem);
    disproof->witness = witness_at(denial, &disproof->example);
    Shapes tables = zero_shapes(denial);
    EACH(shape, tables)
        shape->body = with_table(*shape, disproof->example.parameters);
    disproof->calls = name_shapes(&disproof->context->source->scope, disproof->witness, tables);
    disproof->context->source = with_valued_hints(disproof, disproof->context->source);
    denial = valued(disproof, denial);

    Term fault = valued(disproof, bad_weights(theorem));
    bool by_weights = value_of(NULL, fault, (Bindings){0}) == term_truth(true);
    if (!establish(disproof, valued(disproof, theorem->where)) ||
        !establish(disproof, by_weights ? fault : valued(disproof, theorem->pre)) ||
        (!by_weights && !establish_failure(disproof)))
        return;
    instantiate(disproof, denial);
    Step proof =
        solver_decide(disproof->context, (Question){certain(), denial, disproof->lemmas, 1}).proof;
    if (proof && normalise(denial)->kind != TRUTH)
        disproof->witness->proof =
            rule_resolution(claim_implication(certain(), denial), STEPS(proof));
    disproof->is_done = proof;
}

// Each state has mass, and one value for each array.
static Counterexample in_witness_form(Counterexample example) {
    Distribution input = {0};
    EACH_VALUE(state, example.input)
        if (mpq_sgn(state.weight->number))
            PUSH(input, (WeightedState){state.weight, cells_gathered(state.values)});
    example.input = input;
    return example;
}

const Witness *disproof_of(Context *context, const Counterexample *example) {
    const Theorem *theorem = context->theorem;
    if (theorem->holes.count) // `disprove` takes no `?`
        return NULL;
    Disproof disproof = {context_assuming(context, term_truth(true)), theorem,
                         .example = in_witness_form(*example)};
    if (!theorem->probabilistic && !disproof.example.input.count)
        PUSH(disproof.example.input, (WeightedState){term_long(1), {0}});
    disproof.context->remark = NULL;
    search_attempt(context, derive, &disproof);
    return disproof.is_done ? disproof.witness : NULL;
}
