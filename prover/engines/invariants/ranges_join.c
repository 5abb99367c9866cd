// What two conjunctions of ranges have in common.
#include "engines/invariants/ranges.h"

#include "algebra/lists.h"

enum {
    MAX_LONG_DIRECTIONS = 10, // of more than two products, that a join takes over
    MAX_INTRICATE = 12,     // inequalities that are more than a bound on a sum or difference of two
    MAX_JOIN_WORK = 200000, // after which bounds are only looked up
};

// A combination of equalities, and the part of it that comes from the second conjunction.
typedef struct {
    Polynomial whole, second;
} EqualityCombination;

typedef LIST(EqualityCombination) Echelon;

static Polynomial plus_multiple(Polynomial a, Polynomial b, Term factor) {
    return b.count ? polynomial_add(a, polynomial_scale(b, factor)) : a;
}

// Reduces the combination by the rows, and makes it a row unless nothing is left of it.
static EqualityCombination insert(Echelon *rows, EqualityCombination next) {
    for (size_t i = 0; i < rows->count && next.whole.count; i++) {
        EqualityCombination row = rows->items[i];
        Monomial pivot = row.whole.items[row.whole.count - 1];
        Term coefficient = polynomial_coefficient(next.whole, pivot.product);
        if (!mpq_sgn(coefficient->number))
            continue;
        Term factor = TERM(NEGATE, TERM(DIVIDE, coefficient, pivot.coefficient));
        next = (EqualityCombination){plus_multiple(next.whole, row.whole, factor),
                                     plus_multiple(next.second, row.second, factor)};
    }
    if (next.whole.count)
        PUSH(*rows, next);
    return next;
}

// The equalities that follow from those of each side.
static void add_affine_hull(Ranges *joined, const Ranges sides[2]) {
    SCOPED Echelon rows = {0};
    for (size_t side = 0; side < 2; side++)
        EACH_VALUE(range, sides[side].list) {
            if (!range_is_point(range) || range_is_point(ranges_listed(*joined, range.direction)))
                continue;
            Polynomial zero = polynomial_of(term_minus(range.direction, range.low));
            EqualityCombination rest =
                insert(&rows, (EqualityCombination){zero, side ? zero : (Polynomial){0}});
            if (!rest.whole.count)
                ranges_require(joined, rest.second, term_long(0), term_long(0));
        }
}

static void add_direction(Terms *directions, Term direction) {
    if (direction)
        terms_include(directions, direction);
}

static void mark_products(Map *products, Ranges ranges) {
    EACH_VALUE(range, ranges.list)
        EACH_VALUE(monomial, polynomial_of(range.direction))
            map_put(products, monomial.product->id, products);
}

// A template counts if the sides differ on it, and then without what neither side bounds yet.
static Term template_direction(Term template, const Map *bounded, const Map *changed) {
    Polynomial polynomial = polynomial_of(template);
    Terms summands =
        TERMS_WHERE(part, polynomial, map_get(bounded, part.product->id), monomial_term(part));
    bool differs = SOME(monomial, polynomial, map_get(changed, monomial.product->id));
    Term sum = term_collect(ADD, &summands);
    return differs ? range_make(polynomial_of(sum), NULL, NULL).direction : NULL;
}

static Terms directions_to_try(const Ranges sides[2], Ranges common, Terms templates) {
    Terms directions = {0};
    SCOPED_MAP(bounded);
    SCOPED_MAP(changed);
    size_t long_ones = 0;
    for (size_t side = 0; side < 2; side++) {
        mark_products(&bounded, sides[side]);
        EACH_VALUE(range, sides[side].list) {
            if (range_within(ranges_listed(common, range.direction), range))
                continue;
            Polynomial polynomial = polynomial_of(range.direction);
            for (size_t j = 0; j < polynomial.count; j++) {
                map_put(&changed, polynomial.items[j].product->id, &changed);
                add_direction(&directions, polynomial.items[j].product);
            }
            if (polynomial.count <= 2 || long_ones++ < MAX_LONG_DIRECTIONS)
                add_direction(&directions, range.direction);
        }
    }
    for (size_t i = 0; i < templates.count; i++)
        add_direction(&directions, template_direction(templates.items[i], &bounded, &changed));
    return directions;
}

Ranges ranges_join(Ranges a, Ranges b, Terms templates) {
    if (a.empty || b.empty)
        return ranges_copy(a.empty ? b : a);
    Ranges common = {0}, sides[] = {a, b};
    for (size_t i = 0; i < a.list.count; i++) {
        Range range = a.list.items[i], other = ranges_listed(b, range.direction);
        if (range.low == other.low && range.high == other.high)
            PUSH(common.list, range);
    }
    Ranges joined = ranges_copy(common);
    add_affine_hull(&joined, sides);
    SCOPED Terms directions = directions_to_try(sides, common, templates);
    size_t limit = work_done[WORK_RANGES] + MAX_JOIN_WORK;
    EACH_VALUE(direction, directions) {
        Range found[2] = {ranges_listed(a, direction), ranges_listed(b, direction)};
        for (size_t side = 0; side < 2 && work_done[WORK_RANGES] < limit; side++) {
            if (!range_is_point(found[side]))
                found[side] = ranges_bound(sides[side], direction);
            if (!found[side].direction)
                return ranges_copy(sides[!side]);
            if (!found[side].low && !found[side].high)
                break;
        }
        ranges_add(&joined, range_hull(found[0], found[1]));
    }
    ranges_prune(&joined, common);
    release(common.list.items);
    return joined;
}

// 0 for a range that is not intricate.
static size_t intricacy(Range range) {
    Polynomial polynomial = polynomial_of(range.direction);
    size_t bits = TOTAL(part, polynomial, mpz_sizeinbase(mpq_numref(part.coefficient->number), 2));
    return bits <= 2 || range_is_point(range) || (!range.low && !range.high) ? 0 : bits;
}

// Each projection can square their number, and few of them ever matter.
static void limit_intricate(Ranges *ranges) {
    for (;;) {
        size_t count = 0;
        Range *worst = NULL;
        EACH(range, ranges->list) {
            count += intricacy(*range) != 0;
            worst = !worst || intricacy(*range) >= intricacy(*worst) ? range : worst;
        }
        if (count <= MAX_INTRICATE)
            return;
        worst->low = worst->high = NULL;
    }
}

void ranges_prune(Ranges *ranges, Ranges kept) {
    size_t limit = work_done[WORK_RANGES] + MAX_JOIN_WORK;
    for (size_t i = ranges->list.count; i-- > 0 && work_done[WORK_RANGES] < limit;) {
        Range *range = &ranges->list.items[i], before = *range;
        if (polynomial_of(range->direction).count == 1 ||
            range_within(ranges_listed(kept, range->direction), before))
            continue;
        range->low = range->high = NULL;
        Range implied = ranges_bound(*ranges, range->direction);
        bool whole = range_is_point(before) && !range_within(implied, before);
        if (whole || !range_within(implied, (Range){NULL, before.low, NULL}))
            range->low = before.low;
        if (whole || !range_within(implied, (Range){NULL, NULL, before.high}))
            range->high = before.high;
    }
    limit_intricate(ranges);
    KEEP_IF(range, ranges->list, range.low || range.high);
}
