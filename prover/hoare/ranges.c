// Single ranges, and Fourier-Motzkin elimination among them.
#include "hoare/ranges.h"

#include "algebra/normal.h"

enum {
    MAX_PAIRS = 400, // that one elimination combines
    MAX_COEFFICIENT_LIMBS = 64,
};

static size_t work;

size_t ranges_work(void) {
    return work;
}

static bool less(Term a, Term b) {
    return mpq_cmp(a->number, b->number) < 0;
}

static Term rounded(Term number, bool up) {
    if (!number || number->sort == SORT_INTEGER)
        return number;
    mpz_t whole;
    mpz_init(whole);
    (up ? mpz_cdiv_q : mpz_fdiv_q)(whole, mpq_numref(number->number), mpq_denref(number->number));
    Term result = term_mpz(whole);
    mpz_clear(whole);
    return result;
}

static Term end_sum(Term a, Term b) {
    return a && b ? TERM(ADD, a, b) : NULL;
}

// Only the ends change.
static Range scaled_ends(Range range, Term factor) {
    if (term_is_long(factor, 1))
        return range;
    Term low = range.low ? TERM(MULTIPLY, range.low, factor) : NULL;
    Term high = range.high ? TERM(MULTIPLY, range.high, factor) : NULL;
    return mpq_sgn(factor->number) > 0 ? (Range){range.direction, low, high}
                                       : (Range){range.direction, high, low};
}

// The factor that makes a direction of the polynomial, which has no constant.
static Term primitive_factor(Polynomial polynomial) {
    mpq_t factor;
    mpq_init(factor);
    mpz_set_ui(mpq_numref(factor), 1);
    mpz_set_ui(mpq_denref(factor), 0);
    for (size_t i = 0; i < polynomial.count; i++) {
        mpq_srcptr coefficient = polynomial.items[i].coefficient->number;
        mpz_lcm(mpq_numref(factor), mpq_numref(factor), mpq_denref(coefficient));
        mpz_gcd(mpq_denref(factor), mpq_denref(factor), mpq_numref(coefficient));
    }
    if (mpq_sgn(polynomial.items[polynomial.count - 1].coefficient->number) < 0)
        mpq_neg(factor, factor);
    mpq_canonicalize(factor);
    Term result = term_number(factor);
    mpq_clear(factor);
    return result;
}

Range range_make(Polynomial polynomial, Term low, Term high) {
    work += 4 + polynomial.count;
    Range range = {NULL, low, high};
    if (polynomial.count && polynomial.items[0].product->kind == NUMBER) {
        Term shift = TERM(NEGATE, polynomial.items[0].coefficient);
        range = (Range){NULL, end_sum(low, shift), end_sum(high, shift)};
        polynomial = polynomial_add(polynomial, polynomial_constant(shift));
    }
    if (!polynomial.count)
        return range;
    Term factor = primitive_factor(polynomial);
    range = scaled_ends(range, factor);
    range.direction = polynomial_term(
        term_is_long(factor, 1) ? polynomial : polynomial_scale(polynomial, factor));
    if (range.direction->sort == SORT_INTEGER)
        return (Range){range.direction, rounded(range.low, true), rounded(range.high, false)};
    return range;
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
    return (!outer.low || (inner.low && !less(inner.low, outer.low))) &&
           (!outer.high || (inner.high && !less(outer.high, inner.high)));
}

Range range_hull(Range a, Range b) {
    return (Range){a.direction, a.low && b.low ? TERM(MIN, a.low, b.low) : NULL,
                   a.high && b.high ? TERM(MAX, a.high, b.high) : NULL};
}

Term range_solved(Range point, Term variable) {
    Term coefficient = polynomial_coefficient(polynomial_of(point.direction), variable);
    if (!mpq_sgn(coefficient->number))
        return NULL;
    Term excess = TERM(DIVIDE, term_minus(point.direction, point.low), coefficient);
    Term value = normalise(term_minus(variable, excess));
    bool fits = value->sort == SORT_INTEGER || variable->sort == SORT_REAL;
    return fits && !occurs(variable, value) ? value : NULL;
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
    for (size_t i = 0; i < ranges.list.count; i++)
        PUSH(copy.list, ranges.list.items[i]);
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
    Range *listed = &ranges->list.items[i];
    if (range.low && (!listed->low || less(listed->low, range.low)))
        listed->low = range.low;
    if (range.high && (!listed->high || less(range.high, listed->high)))
        listed->high = range.high;
    ranges->empty |= listed->low && listed->high && less(listed->high, listed->low);
}

void ranges_require(Ranges *ranges, Polynomial polynomial, Term low, Term high) {
    ranges_add(ranges, range_make(polynomial, low, high));
}

static Term coefficient_in(Range range, Term product) {
    Polynomial polynomial = polynomial_of(range.direction);
    for (size_t i = 0; i < polynomial.count; i++)
        if (polynomial.items[i].product == product)
            return polynomial.items[i].coefficient;
    return NULL;
}

// Adds the combination of two ranges in which the product cancels.
static void add_combination(Ranges *ranges, Range a, Range b, Term product) {
    Term factor =
        TERM(NEGATE, TERM(DIVIDE, coefficient_in(a, product), coefficient_in(b, product)));
    Range scaled = scaled_ends(b, factor);
    Term low = end_sum(a.low, scaled.low), high = end_sum(a.high, scaled.high);
    if (low || high)
        ranges_require(ranges,
                       polynomial_add(polynomial_of(a.direction),
                                      polynomial_scale(polynomial_of(b.direction), factor)),
                       low, high);
}

static void eliminate(Ranges *ranges, Term product) {
    LIST(Range) holders = {0};
    size_t kept = 0;
    work += ranges->list.count / 4;
    for (size_t i = 0; i < ranges->list.count; i++) {
        Range range = ranges->list.items[i];
        if (coefficient_in(range, product))
            PUSH(holders, range);
        else
            ranges->list.items[kept++] = range;
    }
    ranges->list.count = kept;
    const Range *pivot = NULL;
    for (size_t i = 0; i < holders.count; i++)
        if (range_is_point(holders.items[i]) &&
            (!pivot || holders.items[i].direction->size < pivot->direction->size))
            pivot = &holders.items[i];
    size_t limit = kept + MAX_PAIRS;
    for (size_t i = 0; i < holders.count; i++) {
        if (pivot && pivot != &holders.items[i])
            add_combination(ranges, holders.items[i], *pivot, product);
        for (size_t j = 0; !pivot && j < i && ranges->list.count < limit; j++)
            add_combination(ranges, holders.items[i], holders.items[j], product);
    }
    release(holders.items);
}

// How each product occurs.
typedef struct {
    Term product;
    size_t below, above, ranges;
    bool fixed; // by an equality
} Tally;

typedef struct {
    LIST(Tally) list;
    Map positions; // from a product's id to one more than its position
} Tallies;

static Tally *tally_of(Tallies *tallies, Term product) {
    uintptr_t position = (uintptr_t)map_get(&tallies->positions, product->id);
    if (!position) {
        PUSH(tallies->list, (Tally){.product = product});
        position = tallies->list.count;
        map_put(&tallies->positions, product->id, (const char *)NULL + position);
    }
    return &tallies->list.items[position - 1];
}

static Tallies tally(Ranges ranges) {
    Tallies tallies = {0};
    for (size_t i = 0; i < ranges.list.count; i++) {
        Range range = ranges.list.items[i];
        Polynomial polynomial = polynomial_of(range.direction);
        work += 1 + polynomial.count / 4;
        for (size_t j = 0; j < polynomial.count; j++) {
            Tally *entry = tally_of(&tallies, polynomial.items[j].product);
            bool positive = mpq_sgn(polynomial.items[j].coefficient->number) > 0;
            entry->below += (positive ? range.low : range.high) != NULL;
            entry->above += (positive ? range.high : range.low) != NULL;
            entry->ranges++;
            entry->fixed |= range_is_point(range);
        }
    }
    return tallies;
}

static size_t elimination_cost(Tally entry) {
    return entry.ranges == 1 ? 0 : entry.fixed ? 1 : entry.below * entry.above;
}

// Eliminates the products that hold `variable`, or else all but `spared`, the cheapest first.
static void project(Ranges *ranges, Term variable, Term spared) {
    for (bool more = true; more && !ranges->empty;) {
        Tallies tallies = tally(*ranges);
        const Tally *best = NULL;
        for (size_t i = 0; i < tallies.list.count; i++) {
            const Tally *entry = &tallies.list.items[i];
            if (variable ? !occurs(variable, entry->product) : entry->product == spared)
                continue;
            if (!elimination_cost(*entry))
                eliminate(ranges, entry->product);
            if (!best || elimination_cost(*entry) < elimination_cost(*best))
                best = entry;
        }
        more = best;
        if (best && elimination_cost(*best))
            eliminate(ranges, best->product);
        release(tallies.list.items);
        map_clear(&tallies.positions);
    }
}

void ranges_forget(Ranges *ranges, Term variable) {
    project(ranges, variable, NULL);
}

// The ranges that are linked to the polynomial by shared products.
static Ranges component(Ranges ranges, Polynomial polynomial) {
    Ranges linked = {0};
    Map reached = {0};
    bool *taken = allocate(ranges.list.count + 1, sizeof(bool));
    for (size_t i = 0; i < polynomial.count; i++)
        map_put(&reached, polynomial.items[i].product->id, taken);
    for (bool grown = true; grown;) {
        grown = false;
        work += ranges.list.count / 4;
        for (size_t i = 0; i < ranges.list.count; i++) {
            Polynomial other = polynomial_of(ranges.list.items[i].direction);
            bool touches = false;
            for (size_t j = 0; j < other.count && !taken[i]; j++)
                touches = touches || map_get(&reached, other.items[j].product->id);
            if (!touches)
                continue;
            taken[i] = grown = true;
            PUSH(linked.list, ranges.list.items[i]);
            for (size_t j = 0; j < other.count; j++)
                map_put(&reached, other.items[j].product->id, taken);
        }
    }
    release(taken);
    map_clear(&reached);
    return linked;
}

Range ranges_bound(Ranges ranges, Term number) {
    static Term marker;
    if (!marker)
        marker = term_variable(symbol_new("marker", ROLE_AUXILIARY, SORT_REAL, 0));
    if (ranges.empty)
        return (Range){0};
    Ranges linked = component(ranges, polynomial_of(number));
    ranges_require(&linked, polynomial_of(term_minus(number, marker)), term_long(0), term_long(0));
    project(&linked, NULL, marker);
    Range found = ranges_listed(linked, marker);
    release(linked.list.items);
    if (linked.empty)
        return (Range){0};
    if (number->sort == SORT_INTEGER)
        return (Range){number, rounded(found.low, true), rounded(found.high, false)};
    return (Range){number, found.low, found.high};
}
