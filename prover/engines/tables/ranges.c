#include "engines/tables/ranges.h"

#include "algebra/polynomial.h"

#include <string.h>

// Bounds may creep for ever, as in X < Y and Y < X.
enum { MAX_ROUNDS = 12, MAX_FORMULA_SIZE = 1 << 16 };

typedef struct {
    Terms variables;
    Range *ranges;
} Box;

static Range *range_of_variable(Box box, Term term) {
    for (size_t i = 0; term->sort == SORT_INTEGER && i < box.variables.count; i++)
        if (box.variables.items[i] == term)
            return &box.ranges[i];
    return NULL;
}

static Term both(Kind kind, Term a, Term b) {
    return a && b ? TERM(kind, a, b) : NULL;
}

static Term either(Kind kind, Term a, Term b) {
    return a && b ? TERM(kind, a, b) : a ? a : b;
}

static Range range_of_product(Box box, Term product) {
    Range *known = range_of_variable(box, product);
    if (known)
        return *known;
    if (product->kind == NUMBER)
        return (Range){product, product};
    if (term_is_indicator(product))
        return (Range){term_long(0), term_long(1)};
    if (product->kind == MOD && product->args[1]->kind == NUMBER)
        return (Range){term_long(0), term_minus(TERM(ABS, product->args[1]), term_long(1))};
    if (product->kind != MULTIPLY)
        return (Range){0};
    Range a = {term_long(1), term_long(1)};
    for (size_t i = 0; i < product->count; i++) {
        Range b = range_of_product(box, product->args[i]);
        if (!b.low || !b.high)
            return (Range){0};
        Term ends[] = {TERM(MULTIPLY, a.low, b.low), TERM(MULTIPLY, a.low, b.high),
                       TERM(MULTIPLY, a.high, b.low), TERM(MULTIPLY, a.high, b.high)};
        a.low = TERM(MIN, TERM(MIN, ends[0], ends[1]), TERM(MIN, ends[2], ends[3]));
        a.high = TERM(MAX, TERM(MAX, ends[0], ends[1]), TERM(MAX, ends[2], ends[3]));
    }
    return a;
}

static Term floor_of(Term number) {
    return TERM(DIV, term_mpz(mpq_numref(number->number)), term_mpz(mpq_denref(number->number)));
}

static bool all_integers(Polynomial polynomial) {
    for (size_t i = 0; i < polynomial.count; i++)
        if (polynomial.items[i].product->sort != SORT_INTEGER ||
            polynomial.items[i].coefficient->sort != SORT_INTEGER)
            return false;
    return true;
}

// The number is at least 0, or more if `strict`.
static void assume_sign(Box box, Term number, bool strict) {
    Polynomial polynomial = polynomial_of(number);
    for (size_t i = 0; i < polynomial.count; i++) {
        Monomial own = polynomial.items[i];
        Range *range = range_of_variable(box, own.product);
        Term most = range ? term_long(strict && all_integers(polynomial) ? -1 : 0) : NULL;
        for (size_t j = 0; most && j < polynomial.count; j++) {
            Monomial other = polynomial.items[j];
            Range ends = range_of_product(box, other.product);
            Term end = mpq_sgn(other.coefficient->number) > 0 ? ends.high : ends.low;
            if (j != i)
                most = both(ADD, most, both(MULTIPLY, other.coefficient, end));
        }
        if (!most)
            continue;
        Term reach = floor_of(TERM(DIVIDE, most, TERM(ABS, own.coefficient)));
        if (mpq_sgn(own.coefficient->number) > 0)
            range->low = either(MAX, range->low, TERM(NEGATE, reach));
        else
            range->high = either(MIN, range->high, reach);
    }
}

static void assume(Box box, Term formula, bool holds);

static void assume_one_fails(Box box, Term conjunction) {
    size_t count = box.variables.count;
    Range *before = allocate(2 * count + 1, sizeof *before);
    Box one = {box.variables, before + count};
    memcpy(before, box.ranges, count * sizeof *before);
    for (size_t i = 0; i < conjunction->count; i++) {
        memcpy(one.ranges, before, count * sizeof *before);
        assume(one, conjunction->args[i], false);
        for (size_t j = 0; j < count; j++)
            box.ranges[j] = i == 0 ? one.ranges[j]
                                   : (Range){both(MIN, box.ranges[j].low, one.ranges[j].low),
                                             both(MAX, box.ranges[j].high, one.ranges[j].high)};
    }
    release(before);
}

static void assume(Box box, Term formula, bool holds) {
    Kind kind = formula->kind;
    if (kind == NOT)
        assume(box, formula->args[0], !holds);
    if (kind == AND && !holds)
        assume_one_fails(box, formula);
    for (size_t i = 0; kind == AND && holds && i < formula->count; i++)
        assume(box, formula->args[i], true);
    if (holds && (kind == EQUAL || kind == AT_LEAST))
        assume_sign(box, term_minus(formula->args[0], formula->args[1]), false);
    if (kind == (holds ? EQUAL : AT_LEAST))
        assume_sign(box, term_minus(formula->args[1], formula->args[0]), !holds);
}

Range *ranges_of(Term formula, Terms variables) {
    Range *before = allocate(variables.count + 1, sizeof *before);
    Box box = {variables, allocate(variables.count + 1, sizeof *box.ranges)};
    for (int round = 0; round < MAX_ROUNDS && formula->size <= MAX_FORMULA_SIZE; round++) {
        assume(box, formula, true);
        if (memcmp(before, box.ranges, variables.count * sizeof *before) == 0)
            break;
        memcpy(before, box.ranges, variables.count * sizeof *before);
    }
    release(before);
    return box.ranges;
}
