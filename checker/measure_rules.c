// Valid clauses about probabilities. H stands for the hypotheses of the claim.
#include "rules.h"

// The function of the state whose expected value is P(φ) or pt[C](P(φ)).
static Term integrand(Term measure) {
    if (measure->kind == PROBABILITY)
        return term_indicator(measure->args[0]);
    REQUIRE(measure->kind == PRETERM && measure->args[1]->kind == PROBABILITY,
            "expected P(…) or pt[…](P(…)), but found %s", term_brief(measure));
    return TERM(PRETERM, measure->args[0], integrand(measure->args[1]));
}

// with: a formula S, then c and m any number of times, where neither c nor H reads the state.
// needs: H, S |- Σ c * integrand(m) ⋈ 0
// adds: H, P(not S) = 0 |- Σ c * m ⋈ 0
static void integrate(Inference *inference, Kind relation) {
    Term given = hypotheses_of(inference->claim), zero = term_long(0);
    Term support = take_term(inference, SORT_FORMULA);
    Terms pointwise = {0}, expected = {0};
    need_stateless(given);
    REQUIRE(!(support->traits & HAS_PRETERM), "%s cannot be measured", term_brief(support));
    while (has_term(inference)) {
        Term coefficient = take_term(inference, SORT_REAL), measure = take_any(inference);
        need_stateless(coefficient);
        PUSH(pointwise, TERM(MULTIPLY, coefficient, integrand(measure)));
        PUSH(expected, TERM(MULTIPLY, coefficient, measure));
    }
    need(inference, both(given, support), TERM(relation, term_collect(ADD, &pointwise), zero),
         "in every state");
    given = both(given, TERM(EQUAL, TERM(PROBABILITY, TERM(NOT, support)), zero));
    conclude_from(inference,
                  TERM(IMPLIES, given, TERM(relation, term_collect(ADD, &expected), zero)));
}

void rule_expectation(Inference *inference) {
    integrate(inference, EQUAL);
}

void rule_expectation_bound(Inference *inference) {
    integrate(inference, AT_LEAST);
}

// with: pt[C]([φ]). Adds that it lies between 0 and 1.
// uses, optionally: G |- pt[C]([φ]) ⋈ g. Adds the same, as a clause.
void rule_preterm(Inference *inference) {
    Term preterm = take_kind(inference, PRETERM, "a preterm");
    Term valid =
        TERM(AND, TERM(AT_MOST, term_long(0), preterm), TERM(AT_MOST, preterm, term_long(1)));
    if (has_premise(inference, CLAIM_PT)) {
        const Claim *premise = take_premise(inference, CLAIM_PT, preterm->args[0]);
        REQUIRE(!(preterm->traits & READS_MEASURE), "expected a preterm of […], but found %s",
                term_brief(preterm));
        need_same(preterm->args[1], premise->post, "what is measured");
        Term bounded = TERM(premise->relation, preterm, premise->bound);
        valid = both(valid, TERM(IMPLIES, premise->pre, bounded));
    }
    conclude_from(inference, valid);
}

static Term visit_measures(Term term, uint32_t binders, void *context) {
    (void)binders;
    Term command = *(const Term *)context;
    if (term->kind != PROBABILITY && term->kind != PRETERM)
        return term->traits & READS_MEASURE ? NULL : term;
    REQUIRE(!(term->traits & HAS_NESTED_MEASURE), "%s holds a probability within a probability",
            term_brief(term));
    return term->kind == PROBABILITY
               ? TERM(PRETERM, command, term)
               : TERM(PRETERM, TERM(SEQUENCE, command, term->args[0]), term->args[1]);
}

Term before_command(Term command, Term term) {
    return term_map(term, visit_measures, (void *)&command);
}

// with: pt[C](P(true)), which names C, and a formula φ that does not read the state.
// needs: |- φ
// adds: φ of the output of C, which is a sub-distribution like any other.
void rule_output(Inference *inference) {
    Term command = take_kind(inference, PRETERM, "a preterm")->args[0];
    Term formula = take_term(inference, SORT_FORMULA);
    need_stateless(formula);
    need(inference, term_truth(true), formula, "of every distribution");
    conclude_from(inference, before_command(command, formula));
}
