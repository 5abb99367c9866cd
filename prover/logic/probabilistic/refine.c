// Says how tight a bound must be, where a comparison holds several preterms or is not linear.
#include "logic/probabilistic/estimate.h"

#include "semantics/run.h"

enum { HALVINGS = 96 };

static Interval range_of(Estimates estimates, Term measure) {
    Interval range = {term_long(measure == total_mass()), term_long(1)};
    EACH_VALUE(estimate, estimates) {
        if (estimate.measure != measure || estimate.simplified->kind != NUMBER)
            continue;
        if (estimate.step->claim.relation != AT_MOST)
            range.low = TERM(MAX, range.low, estimate.simplified);
        if (estimate.step->claim.relation != AT_LEAST)
            range.high = TERM(MIN, range.high, estimate.simplified);
    }
    return range;
}

static Term halfway(Term a, Term b) {
    return TERM(DIVIDE, TERM(ADD, a, b), term_long(2));
}

// `true`, `false`, or NULL if that is not known.
static Term truth_at(Requirement requirement, Bindings *values, Term measure, Term value) {
    bindings_set(values, measure, value);
    return value_of(NULL, TERM(requirement.relation, requirement.gap, term_long(0)), *values);
}

static void refine(Demands *demands, Requirement requirement, Bindings *values, Term measure,
                   Interval range) {
    Term at_low = truth_at(requirement, values, measure, range.low);
    Term at_high = truth_at(requirement, values, measure, range.high);
    if (at_low && at_high && at_low != at_high) {
        bool from_above = at_low->kind == TRUTH;
        Term best = from_above ? range.low : range.high, good = best,
             bad = from_above ? range.high : range.low;
        for (size_t i = 0; i < HALVINGS && good == best; i++) {
            Term middle = halfway(good, bad);
            *(truth_at(requirement, values, measure, middle) == term_truth(true) ? &good : &bad) =
                middle;
        }
        PUSH(*demands, (Demand){measure, from_above ? AT_MOST : AT_LEAST, good});
    }
    bindings_set(values, measure, halfway(range.low, range.high));
}

Demands refined_demands(Estimates estimates, Requirement requirement) {
    Terms measures = measures_of(requirement.gap);
    Demands demands = {0};
    Combination linear;
    if (requirement.relation == EQUAL ||
        requirement.gap->traits & (READS_PARAMETER | READS_AUXILIARY) ||
        (measures.count == 1 && combination_of(requirement.gap, &linear)))
        return demands;
    Bindings values = {0};
    EACH_VALUE(measure, measures) {
        Interval range = range_of(estimates, measure);
        bindings_set(&values, measure, halfway(range.low, range.high));
    }
    EACH_VALUE(measure, measures)
        if (measure->kind == PRETERM)
            refine(&demands, requirement, &values, measure, range_of(estimates, measure));
    return demands;
}
