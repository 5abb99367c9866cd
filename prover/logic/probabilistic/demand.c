#include "logic/probabilistic/demand.h"

#include "algebra/normal.h"
#include "algebra/roots.h"
#include "solver/solver.h"

enum { STRICT_MARGIN_BITS = 64, POSITIVE_BITS = 1024 };

static void collect(Requirements *found, Map *visited, Term formula, bool holds) {
    uint64_t key = (uint64_t)formula->id << 1 | holds;
    if (!(formula->traits & READS_MEASURE) || formula->loose || map_get(visited, key))
        return;
    map_put(visited, key, formula);
    if (KIND_IS(formula->kind, ANY_MEASURE))
        return;
    if (!term_is_comparison(formula)) {
        for (size_t i = 0; i < formula->count; i++)
            collect(found, visited, formula->args[i], holds != (formula->kind == NOT));
        return;
    }
    Term gap = term_minus(formula->args[0], formula->args[1]);
    if (holds || formula->kind == EQUAL)
        PUSH(*found, (Requirement){normalise(gap), holds ? formula->kind : GREATER});
    if (!holds)
        PUSH(*found, (Requirement){normalise(TERM(NEGATE, gap)), GREATER});
}

Requirements requirements_of(Term formula) {
    Requirements found = {0};
    SCOPED_MAP(visited);
    collect(&found, &visited, normalise(formula), true);
    return found;
}

static int sign_of(Context *context, Term assumed, Term number) {
    if (number->kind == NUMBER)
        return mpq_sgn(number->number);
    for (int sign = 1; sign >= -1; sign -= 2) {
        Term signed_so = TERM(sign > 0 ? AT_LEAST : AT_MOST, number, term_long(0));
        if (surely(context, assumed, signed_so))
            return sign;
    }
    return 0;
}

// Just beyond a bound: nearer to it than any number of about its length.
static Term beyond(Term bound, int direction) {
    if (bound->kind != NUMBER)
        return bound;
    size_t bits = mpq_sgn(bound->number)
                      ? 2 * mpz_sizeinbase(mpq_denref(bound->number), 2) + STRICT_MARGIN_BITS
                      : POSITIVE_BITS;
    Term margin = TERM(POWER, term_long(2), term_long(-(long)bits));
    return margin->kind == NUMBER ? TERM(ADD, bound, TERM(MULTIPLY, term_long(direction), margin))
                                  : bound;
}

static Demand demand_for(Context *context, Term assumed, Requirement requirement, Term measure) {
    Demand demand = {measure, EQUAL, NULL};
    Term rest = normalise(substitute_one(requirement.gap, measure, term_long(0)));
    Term slope =
        normalise(term_minus(substitute_one(requirement.gap, measure, term_long(1)), rest));
    bool linear = normalise(TERM(ADD, rest, TERM(MULTIPLY, slope, measure))) == requirement.gap;
    int sign = linear && !(slope->traits & READS_MEASURE) ? sign_of(context, assumed, slope) : 0;
    if (sign && requirement.relation != EQUAL)
        demand.relation = sign > 0 ? AT_LEAST : AT_MOST;
    if (sign && !(rest->traits & READS_MEASURE)) {
        demand.wanted = normalise(with_roots_rounded(TERM(NEGATE, TERM(DIVIDE, rest, slope))));
        if (requirement.relation == GREATER)
            demand.wanted = beyond(demand.wanted, sign);
    }
    return demand;
}

Demands demands_of(Context *context, Term assumed, Term formula) {
    Demands demands = {0};
    EACH_VALUE(requirement, requirements_of(formula)) {
        Terms measures = measures_of(requirement.gap);
        PUSH_ALL(measures, means_of(requirement.gap));
        EACH_VALUE(measure, measures)
            if (measure->kind == PRETERM)
                PUSH(demands, demand_for(context, assumed, requirement, measure));
    }
    return demands;
}
