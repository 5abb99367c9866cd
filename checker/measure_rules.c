// Valid clauses about probabilities and means. H stands for the hypotheses of the claim.
#include "rules.h"

// The function of the state whose expected value is P(φ), E(e) or pt[C](P(φ)).
static Term integrand(Term measure) {
    if (measure->kind == PROBABILITY)
        return term_indicator(measure->args[0]);
    if (measure->kind == MEAN)
        return measure->args[0];
    REQUIRE(measure->kind == PRETERM && measure->args[1]->kind == PROBABILITY,
            "expected P(…), E(…) or pt[…](P(…)), but found %s", term_brief(measure));
    return TERM(PRETERM, measure->args[0], integrand(measure->args[1]));
}

static Term almost_surely(Term formula) {
    REQUIRE(!(formula->traits & HAS_PRETERM), "%s cannot be measured", term_brief(formula));
    return TERM(EQUAL, TERM(PROBABILITY, TERM(NOT, formula)), term_long(0));
}

// Σ c * integrand(m) in the states where `locally` holds; and Σ c * m, which is its expected value
// where `globally` holds.
typedef struct {
    Term locally, pointwise, globally, expected;
} Combination;

// with: a formula S, then c and m any number of times, where neither c nor H reads the state.
static Combination take_combination(Inference *inference) {
    Term given = hypotheses_of(inference->claim), support = take_term(inference, SORT_FORMULA);
    Terms pointwise = {0}, expected = {0}, conditions = {0};
    need_stateless(given);
    PUSH(conditions, given);
    PUSH(conditions, almost_surely(support));
    while (has_term(inference)) {
        Term coefficient = take_term(inference, SORT_REAL), measure = take_any(inference);
        need_stateless(coefficient);
        PUSH(pointwise, TERM(MULTIPLY, coefficient, integrand(measure)));
        PUSH(expected, TERM(MULTIPLY, coefficient, measure));
        if (measure->kind == MEAN)
            PUSH(conditions, TERM(CONVERGES, measure->args[0]));
    }
    Term locally = both(given, support), sum = term_collect(ADD, &pointwise);
    Term globally = term_collect(AND, &conditions);
    return (Combination){locally, sum, globally, term_collect(ADD, &expected)};
}

// needs: H, S |- Σ c * integrand(m) ⋈ 0
// adds: H, P(not S) = 0, each mean converges |- Σ c * m ⋈ 0
void rule_expectation(Inference *inference) {
    Kind relation = inference->variant;
    Combination sum = take_combination(inference);
    need(inference, sum.locally, TERM(relation, sum.pointwise, term_long(0)), "in every state");
    conclude_from(inference,
                  TERM(IMPLIES, sum.globally, TERM(relation, sum.expected, term_long(0))));
}

// with: a number e, and then as for `expectation`.
// needs: H, S |- -Σ c * integrand(m) <= e <= Σ c * integrand(m)
// adds: H, P(not S) = 0, each mean converges |- converges(e)
void rule_dominated(Inference *inference) {
    Term number = take_term(inference, SORT_REAL);
    Combination sum = take_combination(inference);
    need(inference, sum.locally, TERM(AT_MOST, number, sum.pointwise), "from above");
    need(inference, sum.locally, TERM(AT_LEAST, number, TERM(NEGATE, sum.pointwise)), "from below");
    conclude_from(inference, TERM(IMPLIES, sum.globally, TERM(CONVERGES, number)));
}

// uses: G |- pt[C](f) ⋈ g, and {G} C {f >= 0} unless f >= 0 is valid.
// adds: P(not G) = 0, converges(g) |- pt[C](E(f)) ⋈ E(g) if that converges, as it does unless ⋈ is
// >=.
void rule_mean(Inference *inference) {
    const Claim *premise = take_premise(inference, CLAIM_PT, NULL);
    need_reach(inference, premise->pre, premise->command,
               TERM(AT_LEAST, premise->post, term_long(0)));
    Term converges = TERM(PRETERM, premise->command, TERM(CONVERGES, premise->post));
    Term related =
        TERM(premise->relation, TERM(PRETERM, premise->command, TERM(MEAN, premise->post)),
             TERM(MEAN, premise->bound));
    Term given = both(almost_surely(premise->pre), TERM(CONVERGES, premise->bound));
    conclude_from(inference,
                  TERM(IMPLIES, given,
                       TERM(premise->relation == AT_LEAST ? IMPLIES : AND, converges, related)));
}

void conclude_of_preterm(Inference *inference, Term value, Term command, Term post) {
    Term valid = in_unit_interval(value);
    if (has_premise(inference, CLAIM_PT)) {
        const Claim *premise = take_premise(inference, CLAIM_PT, command);
        need_same(post, premise->post, "what is measured");
        valid = both(valid,
                     TERM(IMPLIES, premise->pre, TERM(premise->relation, value, premise->bound)));
    }
    conclude_from(inference, valid);
}

// with: pt[C]([φ]). Adds that it lies between 0 and 1.
// uses, optionally: G |- pt[C]([φ]) ⋈ g. Adds the same, as a clause.
void rule_preterm(Inference *inference) {
    Term preterm = take_kind(inference, PRETERM, "a preterm");
    REQUIRE(preterm->args[1]->kind != MEAN && preterm->args[1]->kind != CONVERGES,
            "expected the preterm of an event, but found %s", term_brief(preterm));
    REQUIRE(!has_premise(inference, CLAIM_PT) || !(preterm->traits & READS_MEASURE),
            "expected a preterm of […], but found %s", term_brief(preterm));
    conclude_of_preterm(inference, preterm, preterm->args[0], preterm->args[1]);
}

static Term visit_measures(Term term, uint32_t binders, void *context) {
    (void)binders;
    Term command = *(const Term *)context;
    if (!KIND_IS(term->kind, ANY_MEASURE))
        return term->traits & READS_MEASURE ? NULL : term;
    REQUIRE(!(term->traits & HAS_NESTED_MEASURE), "%s holds a probability within a probability",
            term_brief(term));
    return term->kind != PRETERM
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
