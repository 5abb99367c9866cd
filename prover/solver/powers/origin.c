#include "solver/powers/origin.h"

#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"

enum { LONG_BITS = 1024 };

static bool is_exponential(Term term) {
    return term->kind == POWER && term->args[0]->kind == NUMBER && term->args[1]->kind != NUMBER &&
           !term->loose;
}

static bool is_long(Term term) {
    return term->kind == NUMBER && literal_length(term, 2) > LONG_BITS;
}

// The value of a program variable at which the power is 1, if that is far from 0. Else NULL.
static Term origin_of(Term power, Term *variable) {
    Terms variables = variables_of(power->args[1], READS_STATE);
    if (variables.count != 1 || variables.items[0]->sort == SORT_ARRAY)
        return NULL;
    *variable = variables.items[0];
    Term slope = polynomial_coefficient(polynomial_of(power->args[1]), *variable);
    Term offset = normalise(term_minus(power->args[1], TERM(MULTIPLY, slope, *variable)));
    if (offset->kind != NUMBER || !is_long(TERM(POWER, power->args[0], offset)))
        return NULL;
    Term origin = TERM(DIVIDE, TERM(NEGATE, offset), slope);
    return origin->sort == SORT_INTEGER && !term_is_long(origin, 0) ? origin : NULL;
}

Moved moved_to_origins(Term hypothesis, Term goal) {
    Term whole = TERM(IMPLIES, hypothesis, goal);
    if (!(whole->traits & READS_STATE) || whole->traits & (READS_MEASURE | HAS_PRETERM))
        return (Moved){0};
    Terms powers = subterms_where(whole, is_exponential), variables = {0}, moved = {0};
    Bindings back = {0};
    EACH_VALUE(power, powers) {
        Term variable = NULL, origin = origin_of(power, &variable);
        if (!origin || terms_contain(variables, variable))
            continue;
        PUSH(variables, variable);
        PUSH(moved, TERM(ADD, variable, origin));
        PUSH(back, (Binding){variable, term_minus(variable, origin)});
    }
    if (!variables.count)
        return (Moved){0};
    return (Moved){substitute_all(hypothesis, variables, moved),
                   substitute_all(goal, variables, moved), back};
}
