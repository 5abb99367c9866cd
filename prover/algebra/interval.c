#include "algebra/interval.h"

#include "algebra/literal.h"

enum { MAX_EXPONENT = 64 };

static Term both(Kind kind, Term a, Term b) {
    return a && b ? TERM(kind, a, b) : NULL;
}

static bool are_in_order(Term a, Term b) {
    return a && b && literal_order(a, b) <= 0;
}

Interval interval_hull(Interval a, Interval b) {
    return (Interval){both(MIN, a.low, b.low), both(MAX, a.high, b.high)};
}

Interval interval_meet(Interval a, Interval b) {
    return (Interval){!a.low || are_in_order(a.low, b.low) ? b.low : a.low,
                      !a.high || are_in_order(b.high, a.high) ? b.high : a.high};
}

Interval interval_sum(Interval a, Interval b) {
    return (Interval){both(ADD, a.low, b.low), both(ADD, a.high, b.high)};
}

Interval interval_scaled(Interval a, Term factor) {
    if (term_is_long(factor, 1))
        return a;
    Term low = both(MULTIPLY, a.low, factor), high = both(MULTIPLY, a.high, factor);
    return mpq_sgn(factor->number) > 0 ? (Interval){low, high} : (Interval){high, low};
}

bool interval_is_empty(Interval a) {
    return a.low && a.high && literal_order(a.low, a.high) > 0;
}

bool interval_within(Interval inner, Interval outer) {
    return (!outer.low || are_in_order(outer.low, inner.low)) &&
           (!outer.high || are_in_order(inner.high, outer.high));
}

// For an operation that is monotone in each argument when the other is fixed.
static Interval corners(Kind kind, Interval a, Interval b) {
    Term ends[] = {TERM(kind, a.low, b.low), TERM(kind, a.low, b.high), TERM(kind, a.high, b.low),
                   TERM(kind, a.high, b.high)};
    Interval result = {ends[0], ends[0]};
    for (size_t i = 1; i < LENGTH(ends); i++)
        result = interval_hull(result, (Interval){ends[i], ends[i]});
    return result;
}

static Interval combine(Kind kind, Interval a, Interval b) {
    if (kind == ADD)
        return interval_sum(a, b);
    if (!a.low || !a.high || !b.low || !b.high)
        return (Interval){0};
    if (kind == POWER) {
        if (b.low != b.high || !is_small_integer(b.low, MAX_EXPONENT) || mpq_sgn(b.low->number) < 0)
            return (Interval){0};
        Interval power = {term_long(1), term_long(1)};
        for (size_t i = mpz_get_ui(mpq_numref(b.low->number)); i > 0; i--)
            power = corners(MULTIPLY, power, a);
        return power;
    }
    bool passes_zero = b.low != b.high && mpq_sgn(b.low->number) * mpq_sgn(b.high->number) <= 0;
    return kind == DIVIDE && passes_zero ? (Interval){0} : corners(kind, a, b);
}

Interval interval_of_operation(Term number, IntervalOf *of_argument, void *context) {
    Kind kind = number->kind;
    if (kind == NUMBER)
        return (Interval){number, number};
    if (kind == ITE)
        return interval_hull(of_argument(context, number->args[1]),
                             of_argument(context, number->args[2]));
    if (kind == MOD && number->args[1]->kind == NUMBER && mpq_sgn(number->args[1]->number))
        return (Interval){term_long(0), term_minus(TERM(ABS, number->args[1]), term_long(1))};
    if (kind == NEGATE || kind == ABS) {
        Interval plain = of_argument(context, number->args[0]);
        Interval negated = interval_scaled(plain, term_long(-1));
        return kind == NEGATE ? negated
                              : combine(MAX, combine(MAX, plain, negated),
                                        (Interval){term_long(0), term_long(0)});
    }
    if (kind != ADD && kind != MULTIPLY && kind != DIVIDE && kind != POWER && kind != MIN &&
        kind != MAX)
        return (Interval){0};
    Interval result = of_argument(context, number->args[0]);
    for (size_t i = 1; i < number->count && (result.low || result.high); i++)
        result = combine(kind, result, of_argument(context, number->args[i]));
    return result;
}

Term interval_compared(Kind comparison, Interval a) {
    if (!a.low || !a.high)
        return NULL;
    Term zero = term_long(0), value = TERM(comparison, a.low, zero);
    bool holds_zero = mpq_sgn(a.low->number) <= 0 && mpq_sgn(a.high->number) >= 0;
    bool same = value == TERM(comparison, a.high, zero) &&
                (!holds_zero || value == TERM(comparison, zero, zero));
    return same ? value : NULL;
}
