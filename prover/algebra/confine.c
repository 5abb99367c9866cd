// The intervals to which a formula confines its integer variables.
#include "algebra/interval.h"

#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"

#include <string.h>

// Bounds may creep for ever, as in X < Y and Y < X.
enum { MAX_ROUNDS = 12, MAX_FORMULA_SIZE = 1 << 16 };

typedef struct {
    Terms variables;
    Interval *intervals;
} Box;

static Interval *interval_of_variable(const Box *box, Term term) {
    for (size_t i = 0; term->sort == SORT_INTEGER && i < box->variables.count; i++)
        if (box->variables.items[i] == term)
            return &box->intervals[i];
    return NULL;
}

static Interval interval_in(void *box, Term number) {
    Interval *known = interval_of_variable(box, number);
    return known ? *known : interval_of_operation(number, interval_in, box);
}

static bool all_integers(Polynomial polynomial) {
    return !SOME(monomial, polynomial,
                 monomial.product->sort != SORT_INTEGER ||
                     monomial.coefficient->sort != SORT_INTEGER);
}

// The number is at least 0, or more if `strict`.
static void assume_sign(Box box, Term number, bool strict) {
    Polynomial polynomial = polynomial_of(number);
    for (size_t i = 0; i < polynomial.count; i++) {
        Monomial own = polynomial.items[i];
        Interval *interval = interval_of_variable(&box, own.product);
        if (!interval)
            continue;
        Interval rest = {NULL, term_long(strict && all_integers(polynomial) ? -1 : 0)};
        for (size_t j = 0; rest.high && j < polynomial.count; j++) {
            Monomial other = polynomial.items[j];
            if (j != i)
                rest = interval_sum(
                    rest, interval_scaled(interval_in(&box, other.product), other.coefficient));
        }
        if (!rest.high)
            continue;
        Term reach = literal_floor(TERM(DIVIDE, rest.high, TERM(ABS, own.coefficient)));
        *interval = interval_meet(*interval, mpq_sgn(own.coefficient->number) > 0
                                                 ? (Interval){TERM(NEGATE, reach), NULL}
                                                 : (Interval){NULL, reach});
    }
}

static void assume(Box box, Term formula, bool holds);

static void assume_one_fails(Box box, Term conjunction) {
    size_t count = box.variables.count;
    SCOPED Interval *before = allocate(2 * count + 1, sizeof *before);
    Box one = {box.variables, before + count};
    memcpy(before, box.intervals, count * sizeof *before);
    for (size_t i = 0; i < conjunction->count; i++) {
        memcpy(one.intervals, before, count * sizeof *before);
        assume(one, conjunction->args[i], false);
        for (size_t j = 0; j < count; j++)
            box.intervals[j] =
                i ? interval_hull(box.intervals[j], one.intervals[j]) : one.intervals[j];
    }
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

Interval *intervals_where(Term formula, Terms variables) {
    formula = normalise(formula);
    SCOPED Interval *before = allocate(variables.count + 1, sizeof *before);
    Box box = {variables, allocate(variables.count + 1, sizeof *box.intervals)};
    for (size_t i = 0; formula->kind == FALSITY && i < variables.count; i++)
        box.intervals[i] = (Interval){term_long(1), term_long(0)};
    for (int round = 0; round < MAX_ROUNDS && formula->size <= MAX_FORMULA_SIZE; round++) {
        assume(box, formula, true);
        if (memcmp(before, box.intervals, variables.count * sizeof *before) == 0)
            break;
        memcpy(before, box.intervals, variables.count * sizeof *before);
    }
    return box.intervals;
}
