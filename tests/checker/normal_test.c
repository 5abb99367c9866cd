// On random terms, the normal form has the term's value, and is an integer if the term is.
#include "checking.h"
#include "evaluate.h"
#include "normal.h"
#include "printer.h"
#include "substitute.h"

TestSuite(normal, .init = start_checking, .fini = stop_checking, .timeout = 120);

enum { INTEGERS = 3, VARIABLES = 5, TERMS = 4000, POINTS = 4 };

static uint64_t seed = 1;
static Term variables[VARIABLES];

static long between(long low, long high) {
    return low + (long)random_below(&seed, (uint64_t)(high - low + 1));
}

static Term random_value(Sort sort) {
    return TERM(DIVIDE, term_long(between(-3, 4)),
                term_long(sort == SORT_REAL ? between(1, 3) : 1));
}

static Term random_term(Sort sort, int depth);

static Term random_formula(int depth) {
    Kind kind = (Kind)between(ITE, depth > 0 ? IFF : AT_LEAST);
    if (kind < NOT) {
        Sort sort = (Sort)between(SORT_INTEGER, SORT_REAL);
        Term left = random_term(sort, depth - 1);
        return TERM(kind == ITE ? EQUAL : kind, left, random_term(sort, depth - 2));
    }
    Term a = random_formula(depth - 1), b = random_formula(depth - 1);
    if (!between(0, 5))
        return TERM(ITE, random_formula(0), a, b);
    return kind == NOT ? TERM(NOT, a) : TERM(kind, a, b);
}

static Term random_term(Sort sort, int depth) {
    if (sort == SORT_FORMULA)
        return random_formula(depth);
    if (depth <= 0 || !between(0, 7))
        return between(0, 2) ? variables[between(0, (sort == SORT_REAL ? VARIABLES : INTEGERS) - 1)]
                             : random_value(sort);
    Kind kind = between(0, 2) ? (Kind)between(NEGATE, ITE) : (Kind)between(ADD, MULTIPLY);
    sort = (kind >= DIV && kind <= BIT_OR) || kind == INTEGER_POWER ? SORT_INTEGER : sort;
    Term a = random_term(sort, depth - 1), b = random_term(sort, depth - 1);
    switch (kind) {
    case NEGATE:
    case ABS: return TERM(kind, a);
    case DIVIDE:
        if (sort == SORT_REAL)
            return TERM(kind, a, b);
        b = random_term(sort, 0);
        return TERM(SUM, b, random_term(sort, 0), term_abstract(a, 1, variables));
    case POWER:
    case INTEGER_POWER:
        b = random_term(SORT_INTEGER, 0);
        b = between(0, 1) ? b : term_minus(TERM(ADD, b, b), random_term(SORT_INTEGER, 0));
        return TERM(sort == SORT_REAL ? POWER : INTEGER_POWER, random_term(sort, 1), b);
    case ITE:
        return between(0, 1) ? TERM(ITE, random_formula(depth - 1), a, b)
                             : term_indicator(random_formula(depth - 1));
    default: return TERM(kind, a, b);
    }
}

static Term at_random_point(Term term) {
    Term values[VARIABLES];
    for (size_t i = 0; i < VARIABLES; i++)
        values[i] = random_value(variables[i]->sort);
    return substitute_all(term, VARIABLES, variables, values);
}

Test(normal, keeps_values_and_sorts) {
    for (size_t i = 0; i < VARIABLES; i++)
        variables[i] = term_variable(symbol_new(formatted("%c", "abcxy"[i]), ROLE_AUXILIARY,
                                                i < INTEGERS ? SORT_INTEGER : SORT_REAL, 0));
    for (int i = 0; i < TERMS; i++) {
        Term term = random_term((Sort)(i % SORT_COMMAND), 3), form = normal(term);
        cr_assert(term->sort != SORT_INTEGER || form->sort == SORT_INTEGER, "%s", term_text(term));
        Term equation = TERM(term->sort == SORT_FORMULA ? IFF : EQUAL, term, form);
        for (int point = 0; point < POINTS; point++)
            if (!evaluates_to_true(at_random_point(equation)))
                cr_assert_fail("%s is not valid", term_text(equation));
    }
}
