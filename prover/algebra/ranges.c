// Single ranges, and projection by Fourier-Motzkin elimination.
#include "algebra/ranges.h"

#include "algebra/formulas.h"
#include "algebra/literal.h"
#include "algebra/normal.h"

enum {
    MAX_PAIRS = 200, // that one elimination combines
    MAX_COEFFICIENT_LIMBS = 64,
};

static Interval ends_of(Range range) {
    return (Interval){range.low, range.high};
}

Range range_along(Term direction, Interval ends) {
    if (!direction || direction->sort != SORT_INTEGER)
        return (Range){direction, ends.low, ends.high};
    return (Range){direction, ends.low ? literal_ceiling(ends.low) : NULL,
                   ends.high ? literal_floor(ends.high) : NULL};
}

Range range_make(Polynomial polynomial, Term low, Term high) {
    work_done[WORK_RANGES] += 4 + polynomial.count;
    Interval ends = {low, high};
    if (polynomial.count && polynomial.items[0].product->kind == NUMBER) {
        Term shift = TERM(NEGATE, polynomial.items[0].coefficient);
        ends = interval_sum(ends, (Interval){shift, shift});
        polynomial = polynomial_add(polynomial, polynomial_constant(shift));
    }
    if (!polynomial.count)
        return range_along(NULL, ends);
    long sign = mpq_sgn(polynomial.items[polynomial.count - 1].coefficient->number);
    Term factor = TERM(DIVIDE, term_long(sign), polynomial_content(polynomial));
    ends = interval_scaled(ends, factor);
    return range_along(polynomial_term(polynomial_scale(polynomial, factor)), ends);
}

Range range_of_literal(Term literal) {
    bool negated = literal->kind == NOT;
    Term atom = negated ? literal->args[0] : literal;
    if ((atom->kind != AT_LEAST && (atom->kind != EQUAL || negated)) ||
        atom->args[1]->kind != NUMBER)
        return (Range){0};
    Term limit = atom->args[1];
    Polynomial polynomial = polynomial_of(atom->args[0]);
    if (!negated)
        return range_make(polynomial, limit, atom->kind == EQUAL ? limit : NULL);
    bool whole = atom->args[0]->sort == SORT_INTEGER && limit->sort == SORT_INTEGER;
    return range_make(polynomial, NULL, whole ? term_minus(limit, term_long(1)) : limit);
}

bool range_is_point(Range range) {
    return range.low && range.low == range.high;
}

bool range_within(Range inner, Range outer) {
    return interval_within(ends_of(inner), ends_of(outer));
}

Range range_hull(Range a, Range b) {
    Interval hull = interval_hull(ends_of(a), ends_of(b));
    return (Range){a.direction, hull.low, hull.high};
}

Term range_solved(Range point, Term variable) {
    return solved_for(term_minus(point.direction, point.low), variable);
}

void range_formulas(Range range, Terms *formulas) {
    if (range_is_point(range)) {
        PUSH(*formulas, normalise(TERM(EQUAL, range.direction, range.low)));
        return;
    }
    if (range.low)
        PUSH(*formulas, normalise(TERM(AT_LEAST, range.direction, range.low)));
    if (range.high)
        PUSH(*formulas, normalise(TERM(AT_MOST, range.direction, range.high)));
}

Ranges ranges_copy(Ranges ranges) {
    Ranges copy = {.empty = ranges.empty};
    PUSH_ALL(copy.list, ranges.list);
    return copy;
}

Range ranges_listed(Ranges ranges, Term direction) {
    for (size_t i = 0; i < ranges.list.count; i++)
        if (ranges.list.items[i].direction == direction)
            return ranges.list.items[i];
    return (Range){direction, NULL, NULL};
}

static Term short_end(Term end) {
    return end && mpz_size(mpq_numref(end->number)) <= MAX_COEFFICIENT_LIMBS ? end : NULL;
}

void ranges_add(Ranges *ranges, Range range) {
    if (!range.direction) {
        ranges->empty |= !range_within((Range){NULL, term_long(0), term_long(0)}, range);
        return;
    }
    range = (Range){range.direction, short_end(range.low), short_end(range.high)};
    if (!range.low && !range.high)
        return;
    size_t i = 0;
    while (i < ranges->list.count && ranges->list.items[i].direction != range.direction)
        i++;
    if (i == ranges->list.count)
        PUSH(ranges->list, range);
    Interval met = interval_meet(ends_of(ranges->list.items[i]), ends_of(range));
    ranges->list.items[i] = (Range){range.direction, met.low, met.high};
    ranges->empty |= interval_is_empty(met);
}

void ranges_require(Ranges *ranges, Polynomial polynomial, Term low, Term high) {
    ranges_add(ranges, range_make(polynomial, low, high));
}

static Term coefficient_in(Range range, Term product) {
    return FIRST(monomial, polynomial_of(range.direction), monomial.product == product).coefficient;
}

// Adds the combination of two ranges in which the product cancels. Whether it has a bound.
static bool add_combination(Ranges *ranges, Range a, Range b, Term product) {
    Term factor =
        TERM(NEGATE, TERM(DIVIDE, coefficient_in(a, product), coefficient_in(b, product)));
    Interval ends = interval_sum(ends_of(a), interval_scaled(ends_of(b), factor));
    if (ends.low || ends.high)
        ranges_require(ranges,
                       polynomial_add(polynomial_of(a.direction),
                                      polynomial_scale(polynomial_of(b.direction), factor)),
                       ends.low, ends.high);
    return ends.low || ends.high;
}

static void eliminate(Ranges *ranges, Term product) {
    SCOPED LIST(Range) holders = {0};
    size_t kept = 0;
    work_done[WORK_RANGES] += ranges->list.count / 4;
    EACH_VALUE(range, ranges->list) {
        if (coefficient_in(range, product))
            PUSH(holders, range);
        else
            ranges->list.items[kept++] = range;
    }
    ranges->list.count = kept;
    const Range *pivot = NULL;
    EACH(holder, holders)
        if (range_is_point(*holder) && (!pivot || holder->direction->size < pivot->direction->size))
            pivot = holder;
    for (size_t i = 0, pairs = 0; i < holders.count; i++) {
        if (pivot && pivot != &holders.items[i])
            add_combination(ranges, holders.items[i], *pivot, product);
        for (size_t j = 0; !pivot && j < i && pairs < MAX_PAIRS; j++)
            pairs += add_combination(ranges, holders.items[i], holders.items[j], product);
    }
}

static Term product_holding(Ranges ranges, Term part) {
    Term found = NULL;
    EACH_VALUE(range, ranges.list)
        EACH_VALUE(monomial, polynomial_of(range.direction)) {
            Term product = monomial.product;
            if (product == part || (product->count && occurs(part, product)))
                found = found && found != part ? found : product;
        }
    return found;
}

void ranges_forget(Ranges *ranges, Term part) {
    for (Term product; (product = product_holding(*ranges, part));)
        eliminate(ranges, product);
}
