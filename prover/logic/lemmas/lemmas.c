#include "logic/lemmas/lemmas.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/attempt.h"
#include "logic/deterministic/hoare.h"
#include "logic/lemmas/assertions.h"
#include "logic/lemmas/parts.h"
#include "logic/probabilistic/linear.h"
#include "logic/probabilistic/measure.h"
#include "tactics/rules.h"

enum { EFFORT_BETWEEN_PARTS = 1 };

// A search that has the hints.
typedef struct {
    Context *context;
    Lemmas lemmas;
    Assertions assertions;
    Result result;
} HintedSearch;

static Result decide(Context *context, Steps facts) {
    return context->theorem->probabilistic ? measure_theorem(context, facts)
                                           : hoare_theorem(context);
}

static Lemmas *lemmas_in(Context *context) {
    return CONTEXT_LOCAL(context, Lemmas);
}

// For the triples that engines ask for, also in a theorem of PHL.
static Step triple_by_lemmas(Context *context, Triple triple, unsigned effort) {
    Assembly assembly = {context, *lemmas_in(context), NO_STEPS, CLAIM_PHL_D, effort};
    Step proof = triple_from_parts(assembly, triple);
    return proof ? proof : hoare_prove(context, triple, effort);
}

// `|- where and …`, with the cited arithmetic. Every side condition may then assume it.
static Step wider_where(Context *context, Lemmas lemmas) {
    Term where = context->theorem->where, truth = term_truth(true);
    Steps uses = STEPS(rule_where(where));
    for (size_t i = 0; i < lemmas.count; i++) {
        if (!lemma_is_arithmetic(lemmas.items[i]))
            continue;
        Term fact = lemmas.items[i].clause->claim.alternatives.items[0];
        if (fact->kind == IMPLIES && side_condition(context, &uses, truth, fact->args[0], NO_STEPS))
            fact = fact->args[1];
        PUSH(uses, lemmas.items[i].clause);
        where = conjoined(where, fact);
    }
    return rule_resolution(claim_implication(truth, where), uses);
}

// From {φ} C {ψ} in PHL_d: `P(not φ) = 0 |- Pr[C](not ψ) <= 0`.
static Step never_fails(Context *context, Step triple) {
    const Claim *claim = &triple->claim;
    Term truth = term_truth(true), zero = term_long(0);
    Term measure = before_command(claim->command, TERM(PROBABILITY, TERM(NOT, claim->post)));
    Term preterm = integrand_of(measure);
    Step bound =
        pt_replace_post(context, pt_bound(context, truth, claim->command, zero, AT_MOST, zero),
                        preterm->args[1], AT_MOST, triple, NO_STEPS);
    if (!bound)
        return NULL;
    Step clause = rule_preterm(claim_implication(claim->pre, TERM(AT_MOST, preterm, zero)),
                               STEPS(bound), preterm);
    return expectation_step(truth, claim->pre, (Combination){TERMS(term_long(-1)), TERMS(measure)},
                            AT_LEAST, STEPS(clause));
}

static Steps facts_of(Context *context, Lemmas lemmas) {
    Steps facts = {0};
    EACH_VALUE(lemma, lemmas) {
        if (!context->theorem->probabilistic || lemma_is_arithmetic(lemma))
            continue;
        Step fact = lemma.triple->claim.kind == CLAIM_PHL ? lemma.clause
                                                          : never_fails(context, lemma.triple);
        if (fact)
            PUSH(facts, fact);
    }
    return facts;
}

static bool is_atom(Term formula) {
    return term_is_comparison(formula) || formula->kind == FORALL || formula->kind == PRIME;
}

static bool mentions(Terms formulas, Terms atoms) {
    EACH_VALUE(formula, formulas)
        if (SOME(atom, atoms, occurs(atom, normalise(formula))))
            return true;
    return false;
}

// Arithmetic comes in one step with `where`, so its use shows only in what other steps mention.
static bool is_used(Lemma lemma, Steps steps) {
    Terms atoms = lemma_is_arithmetic(lemma)
                      ? subterms_where(normalise(lemma.triple->claim.post), is_atom)
                      : NO_TERMS;
    for (size_t i = 0; i < steps.count; i++) {
        const Claim *claim = &steps.items[i]->claim;
        if (steps.items[i] == lemma.triple || steps.items[i] == lemma.clause ||
            (!rule_is_where(steps.items[i]->rule) &&
             (mentions(claim->hypotheses, atoms) || mentions(claim->alternatives, atoms))))
            return true;
    }
    return false;
}

static void warn_of_unused(const HintedSearch *search, Steps roots) {
    Context *context = search->context;
    Lemmas lemmas = search->lemmas;
    Steps steps = lemmas.count || search->assertions.count ? steps_below(roots) : NO_STEPS;
    assertions_warn_of_unproved(context, search->assertions, steps);
    for (size_t i = 0; i < lemmas.count; i++)
        if (!is_used(lemmas.items[i], steps))
            context_warn(context, lemmas.items[i].citation->offset,
                         "this citation of '%s' is not used; the theorem is proved without it",
                         lemmas.items[i].citation->name);
}

static void search_with_hints(void *argument) {
    HintedSearch *search = argument;
    Step assumed = wider_where(search->context, search->lemmas);
    Theorem theorem = *search->context->theorem;
    theorem.where = assumed->claim.alternatives.items[0];
    Subgoals subgoals = *search->context->subgoals;
    subgoals.triple = triple_by_lemmas;
    Context *context = context_for(search->context, theorem);
    context->subgoals = &subgoals;
    context->assertions = assertions_as_hints(search->assertions);
    *lemmas_in(context) = search->lemmas;

    Assembly assembly = {context, search->lemmas, facts_of(context, search->lemmas),
                         theorem.probabilistic ? CLAIM_PHL : CLAIM_PHL_D, EFFORT_BETWEEN_PARTS};
    Triple triple = {theorem.pre, theorem.command, theorem.post};
    Step proof = theorem.holes.count ? NULL : triple_from_parts(assembly, triple);
    Result result =
        proof ? (Result){VERDICT_PROVED, .roots = STEPS(proof)} : decide(context, assembly.facts);
    if (result.verdict != VERDICT_PROVED)
        return;
    warn_of_unused(search, result.roots);
    if (theorem.where != search->context->theorem->where)
        result.roots = steps_assuming(result.roots, assumed);
    search->result = result;
}

Result lemmas_theorem(Context *context, Lemmas lemmas) {
    HintedSearch search = {
        context, lemmas, assertions_examined(context), {.verdict = VERDICT_UNKNOWN}};
    if (lemmas.count || search.assertions.count)
        search_attempt(context, search_with_hints, &search);
    if (search.result.verdict == VERDICT_PROVED)
        return search.result;
    Result result = decide(context, NO_STEPS);
    if (result.verdict == VERDICT_PROVED)
        warn_of_unused(&search, result.roots);
    return result;
}
