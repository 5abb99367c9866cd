#include "solver/nonlinear/facts.h"

static Fact *fact_new(Fact fact) {
    return scratch_copy(&fact, 1, 1, sizeof fact);
}

static Vector unit(void) {
    return ring_of(term_long(1));
}

Fact *fact_given(Vector polynomial, Kind relation) {
    return fact_new((Fact){.polynomial = polynomial, .relation = relation, .origin = FACT_GIVEN});
}

Fact *fact_pinned(Fact *at_least, Fact *at_most) {
    return fact_new((Fact){at_least->polynomial, EQUAL, FACT_PINNED, .parts = {at_least, at_most}});
}

Fact *fact_square(Vector root) {
    return fact_new((Fact){ring_multiply(root, root), AT_LEAST, FACT_SQUARE, .factors = {root}});
}

static Fact *weakened(Fact *fact) {
    return fact->relation == AT_LEAST ? fact
                                      : fact_new((Fact){fact->polynomial, AT_LEAST, FACT_SUM,
                                                        .parts = {fact}, .factors = {unit()}});
}

Fact *fact_product(Fact *a, Fact *b) {
    Kind relation = a->relation == GREATER ? b->relation : AT_LEAST;
    return fact_new((Fact){ring_multiply(a->polynomial, b->polynomial), relation, FACT_PRODUCT,
                           .parts = {a, b}});
}

Fact *fact_sum(Vector scale, Fact *fact, Vector cofactor, Fact *equation) {
    Vector total = ring_multiply(scale, fact->polynomial);
    vector_add(&total, rational(1), ring_multiply(cofactor, equation->polynomial));
    return fact_new((Fact){total, fact->relation, FACT_SUM, .parts = {fact, equation},
                           .factors = {scale, cofactor}});
}

bool fact_is_constant(const Fact *fact) {
    return fact->polynomial.count <= 1 && !ring_degree(fact->polynomial);
}

bool fact_is_false(const Fact *fact) {
    if (!fact_is_constant(fact))
        return false;
    int sign = fact->polynomial.count ? rational_sign(fact->polynomial.items[0].value) : 0;
    return fact->relation == EQUAL ? sign != 0 : fact->relation == GREATER ? sign <= 0 : sign < 0;
}

static Term formula_of(Fact *fact) {
    if (!fact->formula)
        fact->formula = ring_comparison(fact->polynomial, fact->relation);
    return fact->formula;
}

// Leibniz's law puts 0 for each part in the sum.
static Step sum_of_equations(Solver *solver, Fact *fact, Terms hypotheses) {
    Terms with = {0};
    Term holes[4];
    for (size_t i = 0; i < LENGTH(holes); i++)
        holes[i] = lemma_hole(solver, i, SORT_REAL);
    APPEND(with, TERM(ADD, TERM(MULTIPLY, holes[0], holes[1]), TERM(MULTIPLY, holes[2], holes[3])));
    for (size_t i = 0; i < 2; i++) {
        Term factor = ring_term(fact->factors[i]);
        Terms triples = LISTED(holes[2 * i], factor, factor, holes[2 * i + 1],
                               ring_term(fact->parts[i]->polynomial), term_long(0));
        EACH(term, triples)
            APPEND(with, *term);
    }
    return lemma_step("congruence", hypotheses, LISTED(formula_of(fact)), with);
}

static Step step_of(Solver *solver, Fact *fact) {
    Terms hypotheses = {0}, with = {0};
    for (size_t i = 0; i < 2 && fact->parts[i]; i++) {
        APPEND(hypotheses, formula_of(fact->parts[i]));
        APPEND(with,
               ring_term(fact->origin == FACT_SUM ? fact->factors[i] : fact->parts[i]->polynomial));
    }
    Terms conclusion = LISTED(formula_of(fact));
    switch (fact->origin) {
    case FACT_PINNED:
        return lemma_step("trichotomy", hypotheses, conclusion,
                          LISTED(with.items[0], term_long(0)));
    case FACT_SQUARE:
        return lemma_step("square", hypotheses, conclusion, LISTED(ring_term(fact->factors[0])));
    case FACT_PRODUCT: return lemma_step("product", hypotheses, conclusion, with);
    default: break;
    }
    if (fact->relation == EQUAL)
        return sum_of_equations(solver, fact, hypotheses);
    APPEND(with, term_long(1));
    return lemma_step("arithmetic", hypotheses, conclusion, with);
}

typedef struct {
    Solver *solver;
    Terms given;
    Steps steps;
} Collector;

static void collect(Collector *collector, Fact *fact) {
    if (fact->collector == collector)
        return;
    fact->collector = collector;
    if (fact->origin == FACT_GIVEN) {
        APPEND(collector->given, formula_of(fact));
        return;
    }
    for (size_t i = 0; i < 2 && fact->parts[i]; i++) {
        if (fact->origin == FACT_PRODUCT && fact->relation == AT_LEAST)
            fact->parts[i] = weakened(fact->parts[i]);
        collect(collector, fact->parts[i]);
    }
    if (!fact->step)
        fact->step = step_of(collector->solver, fact);
    APPEND(collector->steps, fact->step);
}

static Collector *collector_new(Solver *solver) {
    return scratch_copy(&(Collector){.solver = solver}, 1, 1, sizeof(Collector));
}

static Step joined(const Collector *collector, Terms conclusion) {
    if (collector->steps.count == 1)
        return collector->steps.items[0];
    Claim claim = claim_clause(terms_of(collector->given.count, collector->given.items),
                               terms_of(conclusion.count, conclusion.items));
    return step_new("resolution", claim, steps_of(collector->steps.count, collector->steps.items),
                    NO_TERMS);
}

Step fact_lemma(Solver *solver, Fact *fact) {
    Collector *collector = collector_new(solver);
    collect(collector, fact);
    return joined(collector, fact_is_false(fact) ? NO_TERMS : LISTED(formula_of(fact)));
}

Step facts_refutation(Solver *solver, Facts facts, Terms multipliers) {
    Collector *collector = collector_new(solver);
    Terms hypotheses = {0};
    EACH(fact, facts) {
        collect(collector, *fact);
        APPEND(hypotheses, formula_of(*fact));
    }
    APPEND(collector->steps, lemma_step("arithmetic", hypotheses, NO_TERMS, multipliers));
    return joined(collector, NO_TERMS);
}
