#include "engines/risks/draws.h"

#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "base/each.h"

Term draw_sum(Draw draw, Term summand) {
    return TERM(SUM, draw.low, draw.high, term_abstract(summand, 1, &draw.index));
}

Term draw_inside(Draw draw) {
    return between(draw.low, draw.index, draw.high);
}

Term draw_length(Draw draw) {
    return plus(term_minus(draw.high, draw.low), 1);
}

Step sums_telescoped(Term given, Draw draw, Multiples sums, Term primitive, Step pointwise) {
    if (!pointwise)
        return NULL;
    Terms summands = {0};
    EACH_VALUE(sum, sums)
        PUSH(summands, TERM(MULTIPLY, sum.coefficient, sum.term));
    Term total = term_collect(ADD, &summands), past = plus(draw.high, 1);
    Term rise = term_minus(substitute_one(primitive, draw.index, past),
                           substitute_one(primitive, draw.index, draw.low));
    Term full = TERM(IMPLIES, TERM(AT_MOST, draw.low, past), TERM(AT_LEAST, total, rise));
    Term empty = TERM(IMPLIES, TERM(AT_LEAST, draw.low, past), TERM(EQUAL, total, term_long(0)));
    return rule_sum_bound(claim_implication(given, TERM(AND, full, empty)), STEPS(pointwise),
                          draw.index, primitive, sums);
}

Step sums_compared(Term given, Draw draw, Term summand, Terms others, Term each, Step pointwise) {
    Multiples sums = {0};
    PUSH(sums, (Multiple){term_long(-1), draw_sum(draw, summand)});
    EACH_VALUE(other, others)
        PUSH(sums, (Multiple){term_long(1), draw_sum(draw, other)});
    return sums_telescoped(given, draw, sums, TERM(NEGATE, TERM(MULTIPLY, each, draw.index)),
                           pointwise);
}
