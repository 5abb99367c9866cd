#include "solver/nonlinear/facts.h"

#include "algebra/lists.h"

static SignFact *fact_new(SignFact fact) {
    return scratch_copy(&fact, 1, 1, sizeof fact);
}

static Vector unit(void) {
    return ring_constant(rational(1));
}

SignFact *fact_given(Vector polynomial, Kind relation) {
    return fact_new(
        (SignFact){.polynomial = polynomial, .relation = relation, .origin = FACT_GIVEN});
}

SignFact *fact_pinned(SignFact *at_least, SignFact *at_most) {
    return fact_new(
        (SignFact){at_least->polynomial, EQUAL, FACT_PINNED, .parts = {at_least, at_most}});
}

SignFact *fact_square(Vector root) {
    return fact_new(
        (SignFact){ring_multiply(root, root), AT_LEAST, FACT_SQUARE, .factors = {root}});
}

static SignFact *weakened(SignFact *fact) {
    if (fact->relation == GREATER && !fact->weakened)
        fact->weakened = fact_new(
            (SignFact){fact->polynomial, AT_LEAST, FACT_SUM, .parts = {fact}, .factors = {unit()}});
    return fact->weakened ? fact->weakened : fact;
}

SignFact *fact_product(SignFact *a, SignFact *b) {
    Kind relation = a->relation == GREATER ? b->relation : AT_LEAST;
    return fact_new((SignFact){ring_multiply(a->polynomial, b->polynomial), relation, FACT_PRODUCT,
                               .parts = {a, b}});
}

SignFact *fact_sum(Vector scale, SignFact *fact, Vector cofactor, SignFact *equation) {
    Vector total = ring_multiply(scale, fact->polynomial);
    vector_add(&total, rational(1), ring_multiply(cofactor, equation->polynomial));
    return fact_new((SignFact){total, fact->relation, FACT_SUM, .parts = {fact, equation},
                               .factors = {scale, cofactor}});
}

bool fact_is_constant(const SignFact *fact) {
    return fact->polynomial.count <= 1 && !ring_degree(fact->polynomial);
}

bool fact_is_false(const SignFact *fact) {
    if (!fact_is_constant(fact))
        return false;
    int sign = fact->polynomial.count ? rational_sign(fact->polynomial.items[0].value) : 0;
    return fact->relation == EQUAL ? sign != 0 : fact->relation == GREATER ? sign <= 0 : sign < 0;
}

static bool is_factored(const SignFact *fact) {
    return fact->origin == FACT_PRODUCT || fact->origin == FACT_SQUARE ||
           (fact->origin == FACT_SUM && !fact->parts[1] && is_factored(fact->parts[0]));
}

// Products are written as such: multiplied out, they would be most of a certificate.
static Term gap_of(SignFact *fact) {
    if (fact->gap)
        return fact->gap;
    if (fact->origin == FACT_PRODUCT)
        fact->gap = TERM(MULTIPLY, gap_of(fact->parts[0]), gap_of(fact->parts[1]));
    else if (fact->origin == FACT_SQUARE)
        fact->gap = TERM(POWER, ring_term(fact->factors[0]), term_long(2));
    else
        fact->gap = is_factored(fact) ? gap_of(fact->parts[0]) : ring_term(fact->polynomial);
    return fact->gap;
}

static Term formula_of(SignFact *fact) {
    if (!fact->formula)
        fact->formula = is_factored(fact) ? TERM(fact->relation, gap_of(fact), term_long(0))
                                          : ring_comparison(fact->polynomial, fact->relation);
    return fact->formula;
}

static void add_summands(FactMultiples *total, Vector factor, SignFact *fact);

// Sums of sums are flattened, so that one step stands for any number of substitutions.
static FactMultiples summands_of(SignFact *sum) {
    if (sum->summands.count)
        return sum->summands;
    for (size_t i = 0; i < 2 && sum->parts[i]; i++)
        add_summands(&sum->summands, sum->factors[i], sum->parts[i]);
    return sum->summands;
}

static void add_summands(FactMultiples *total, Vector factor, SignFact *fact) {
    if (fact->origin == FACT_SUM) {
        EACH_VALUE(summand, summands_of(fact))
            add_summands(total, ring_multiply(factor, summand.multiplier), summand.fact);
        return;
    }
    spend(total->count / 4);
    EACH(summand, *total)
        if (summand->fact == fact) {
            vector_add(&summand->multiplier, rational(1), factor);
            return;
        }
    APPEND(*total, (FactMultiple){fact, vector_scaled(factor, rational(1))});
}

typedef struct {
    Solver *solver;
    Terms given;
    Steps steps;
} PremiseCollector;

static void collect(PremiseCollector *collector, SignFact *fact);

// Lists the summands' formulas and multipliers. An inequality needs only one side of a pinned fact
// whose multiplier is a constant.
static void collect_summands(PremiseCollector *collector, FactMultiples summands, Kind relation,
                             Terms *hypotheses, Terms *multipliers) {
    EACH_VALUE(summand, summands) {
        if (!summand.multiplier.count)
            continue;
        if (relation != EQUAL && summand.fact->origin == FACT_PINNED &&
            !ring_degree(summand.multiplier)) {
            int sign = rational_sign(summand.multiplier.items[0].value);
            summand = (FactMultiple){summand.fact->parts[sign < 0],
                                     vector_scaled(summand.multiplier, rational(sign))};
        }
        collect(collector, summand.fact);
        APPEND(*hypotheses, formula_of(summand.fact));
        APPEND(*multipliers, ring_term(summand.multiplier));
    }
}

// Leibniz's law puts 0 for each equation's gap in the sum.
static Step sum_of_equations(Solver *solver, Terms equations, Terms multipliers, Term conclusion) {
    Terms summands = {0};
    Changes changes = {0};
    for (size_t i = 0; i < equations.count; i++) {
        Term gap = lemma_hole(solver, 2 * i, SORT_REAL),
             factor = lemma_hole(solver, 2 * i + 1, SORT_REAL);
        Term equation = equations.items[i], multiplier = multipliers.items[i];
        APPEND(changes,
               (Change){gap, term_minus(equation->args[0], equation->args[1]), term_long(0)});
        // The checker puts no state into a pattern that holds a probability.
        bool is_plain = !(multiplier->traits & (READS_MEASURE | HAS_PRETERM));
        if (!is_plain)
            APPEND(changes, (Change){factor, multiplier, multiplier});
        APPEND(summands, TERM(MULTIPLY, is_plain ? multiplier : factor, gap));
    }
    Term pattern = term_make(ADD, summands.count, summands.items);
    return rule_congruence(lemma_clause(equations, LISTED(conclusion)), NO_STEPS, pattern, changes);
}

static Step step_of_sum(PremiseCollector *collector, SignFact *fact) {
    Terms hypotheses = {0}, multipliers = {0};
    collect_summands(collector, summands_of(fact), fact->relation, &hypotheses, &multipliers);
    if (fact->relation == EQUAL)
        return sum_of_equations(collector->solver, hypotheses, multipliers, formula_of(fact));
    APPEND(multipliers, term_long(1));
    return rule_arithmetic(lemma_clause(hypotheses, LISTED(formula_of(fact))),
                           terms_copy(multipliers));
}

static Step step_of(PremiseCollector *collector, SignFact *fact) {
    if (fact->origin == FACT_SUM)
        return step_of_sum(collector, fact);
    Terms hypotheses = {0}, conclusion = LISTED(formula_of(fact));
    Term gaps[2] = {NULL, NULL};
    for (size_t i = 0; i < 2 && fact->parts[i]; i++) {
        if (fact->origin == FACT_PRODUCT && fact->relation == AT_LEAST)
            fact->parts[i] = weakened(fact->parts[i]);
        collect(collector, fact->parts[i]);
        APPEND(hypotheses, formula_of(fact->parts[i]));
        gaps[i] = gap_of(fact->parts[i]);
    }
    if (fact->origin == FACT_PRODUCT)
        return rule_product(lemma_clause(hypotheses, conclusion), NO_STEPS, gaps[0], gaps[1]);
    if (fact->origin == FACT_PINNED)
        return rule_trichotomy(lemma_clause(hypotheses, conclusion), NO_STEPS,
                               ring_term(fact->polynomial), term_long(0));
    return rule_square(lemma_clause(hypotheses, conclusion), NO_STEPS, ring_term(fact->factors[0]));
}

static void collect(PremiseCollector *collector, SignFact *fact) {
    if (fact->collector == collector)
        return;
    fact->collector = collector;
    if (fact->origin == FACT_GIVEN)
        APPEND(collector->given, formula_of(fact));
    else
        APPEND(collector->steps, step_of(collector, fact));
}

static PremiseCollector *collector_new(Solver *solver) {
    return scratch_copy(&(PremiseCollector){.solver = solver}, 1, 1, sizeof(PremiseCollector));
}

static Step joined(const PremiseCollector *collector, Terms conclusion) {
    if (collector->steps.count == 1)
        return collector->steps.items[0];
    Claim claim = claim_clause(terms_of(collector->given.count, collector->given.items),
                               terms_of(conclusion.count, conclusion.items));
    return rule_resolution(claim, steps_of(collector->steps.count, collector->steps.items));
}

Step fact_lemma(Solver *solver, SignFact *fact) {
    if (fact_is_false(fact))
        return facts_refutation(solver, (FactMultiples){&(FactMultiple){fact, unit()}, 1, 1});
    PremiseCollector *collector = collector_new(solver);
    collect(collector, fact);
    return joined(collector, LISTED(formula_of(fact)));
}

Step facts_refutation(Solver *solver, FactMultiples multiples) {
    FactMultiples flat = {0};
    Kind relation = EQUAL;
    EACH(multiple, multiples) {
        add_summands(&flat, multiple->multiplier, multiple->fact);
        relation = multiple->fact->relation == EQUAL ? relation : AT_LEAST;
    }
    PremiseCollector *collector = collector_new(solver);
    Terms hypotheses = {0}, multipliers = {0};
    collect_summands(collector, flat, relation, &hypotheses, &multipliers);
    APPEND(collector->steps,
           rule_arithmetic(lemma_clause(hypotheses, NO_TERMS), terms_copy(multipliers)));
    return joined(collector, NO_TERMS);
}
