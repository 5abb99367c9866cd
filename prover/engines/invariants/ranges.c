// Single ranges, projection by Fourier-Motzkin elimination, and bounds by the simplex.
#include "engines/invariants/ranges.h"

#include "algebra/normal.h"
#include "numeric/simplex.h"

enum {
    MAX_PAIRS = 200, // that one elimination combines
    PROGRAM_BUDGET = 400000,
    SOLVER_UNITS = 16, // in a unit of work here
    MAX_COEFFICIENT_LIMBS = 64,
};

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
    work_done[WORK_RANGES] += 4 + polynomial.count;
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

// Adds the combination of two ranges in which the product cancels. Whether it has a bound.
static bool add_combination(Ranges *ranges, Range a, Range b, Term product) {
    Term factor =
        TERM(NEGATE, TERM(DIVIDE, coefficient_in(a, product), coefficient_in(b, product)));
    Range scaled = scaled_ends(b, factor);
    Term low = end_sum(a.low, scaled.low), high = end_sum(a.high, scaled.high);
    if (low || high)
        ranges_require(ranges,
                       polynomial_add(polynomial_of(a.direction),
                                      polynomial_scale(polynomial_of(b.direction), factor)),
                       low, high);
    return low || high;
}

static void eliminate(Ranges *ranges, Term product) {
    LIST(Range) holders = {0};
    size_t kept = 0;
    work_done[WORK_RANGES] += ranges->list.count / 4;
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
    for (size_t i = 0, pairs = 0; i < holders.count; i++) {
        if (pivot && pivot != &holders.items[i])
            add_combination(ranges, holders.items[i], *pivot, product);
        for (size_t j = 0; !pivot && j < i && pairs < MAX_PAIRS; j++)
            pairs += add_combination(ranges, holders.items[i], holders.items[j], product);
    }
    release(holders.items);
}

static Term product_holding(Ranges ranges, Term part) {
    Term found = NULL;
    for (size_t i = 0; i < ranges.list.count; i++) {
        Polynomial polynomial = polynomial_of(ranges.list.items[i].direction);
        for (size_t j = 0; j < polynomial.count; j++) {
            Term product = polynomial.items[j].product;
            if (product == part || (product->count && occurs(part, product)))
                found = found && found != part ? found : product;
        }
    }
    return found;
}

void ranges_forget(Ranges *ranges, Term part) {
    for (Term product; (product = product_holding(*ranges, part));)
        eliminate(ranges, product);
}

// A linear program over the ranges that are linked to the objective by shared products.
typedef struct {
    Ranges ranges;
    Simplex simplex;
    Map *columns; // from a product's id
    Range result;
} Program;

static Vector combination_of(Program *program, Polynomial polynomial) {
    Vector vector = {0};
    for (size_t i = 0; i < polynomial.count; i++) {
        Term product = polynomial.items[i].product;
        uint32_t *column = map_get(program->columns, product->id);
        if (!column && product->kind != NUMBER) {
            column = scratch(1, sizeof *column);
            *column = simplex_add(&program->simplex, (Vector){0});
            map_put(program->columns, product->id, column);
        }
        if (column)
            APPEND(vector, (Entry){*column, rational_of(polynomial.items[i].coefficient)});
    }
    vector_gather(&vector);
    return vector;
}

static bool is_linked(const Program *program, Polynomial polynomial) {
    for (size_t i = 0; i < polynomial.count; i++)
        if (map_get(program->columns, polynomial.items[i].product->id))
            return true;
    return false;
}

static bool impose(Program *program, Range range) {
    Vector vector = combination_of(program, polynomial_of(range.direction));
    uint32_t column =
        vector.count == 1 ? vector.items[0].index : simplex_add(&program->simplex, vector);
    Term ends[] = {[LOWER] = range.low, [UPPER] = range.high};
    for (Side side = LOWER; side <= UPPER; side++)
        if (ends[side] && !simplex_bound(&program->simplex, column, side,
                                         (Level){.real = rational_of(ends[side])}, 0))
            return false;
    return true;
}

static bool is_feasible(Program *program) {
    bool *taken = scratch(program->ranges.list.count + 1, sizeof(bool));
    for (bool grown = true; grown;) {
        grown = false;
        spend(program->ranges.list.count);
        for (size_t i = 0; i < program->ranges.list.count; i++) {
            Range range = program->ranges.list.items[i];
            if (taken[i] || !is_linked(program, polynomial_of(range.direction)))
                continue;
            taken[i] = grown = true;
            if (!impose(program, range))
                return false;
        }
    }
    return simplex_check(&program->simplex);
}

static void optimise(void *context) {
    Program *program = context;
    Polynomial objective = polynomial_of(program->result.direction);
    program->columns = scratch_map();
    Vector combination = combination_of(program, objective);
    Bound ends[2] = {{.exists = true}, {.exists = true}};
    bool feasible = is_feasible(program);
    if (feasible && combination.count)
        simplex_range(&program->simplex, combination, ends);
    Term constant = polynomial_coefficient(objective, term_long(1)), found[2];
    for (Side side = LOWER; side <= UPPER; side++) {
        found[side] =
            ends[side].exists ? TERM(ADD, rational_term(ends[side].level.real), constant) : NULL;
        if (program->result.direction->sort == SORT_INTEGER)
            found[side] = rounded(found[side], side == LOWER);
    }
    program->result =
        feasible ? (Range){program->result.direction, found[LOWER], found[UPPER]} : (Range){0};
    work_done[WORK_RANGES] += 4 + (PROGRAM_BUDGET - work_left()) / SOLVER_UNITS;
}

Range ranges_bound(Ranges ranges, Term number) {
    if (ranges.empty)
        return (Range){0};
    Program program = {ranges, .result.direction = number};
    if (!workspace_run(NULL, optimise, &program, PROGRAM_BUDGET))
        work_done[WORK_RANGES] += PROGRAM_BUDGET / SOLVER_UNITS;
    return program.result;
}
