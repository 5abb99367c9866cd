// Looks for a model by giving values to all factors of each product but one.
#include "solver/state.h"

enum { LONGEST_PLAIN_BITS = 24, TRIES_BEFORE_JUMP = 3 };

// NULL if the atom's value must first be set right.
static Term value_to_try(Solver *solver, Term atom, unsigned tries) {
    Rational value = model_value(solver, atom);
    Term meaning = model_meaning(solver, atom);
    if (meaning)
        return rational_equal(rational_of(meaning), value) ? meaning : NULL;
    if (tries % TRIES_BEFORE_JUMP == TRIES_BEFORE_JUMP - 1)
        return rational_term(model_jump(solver, atom, tries));
    if (atom->sort == SORT_REAL && rational_bits(value) > LONGEST_PLAIN_BITS) {
        Rational margin = rational_divide(rational_abs(value), rational(1 << (4 + tries % 16)));
        value = rational_simplest(rational_subtract(value, margin), rational_add(value, margin));
    }
    return rational_term(value);
}

// A factor that is computed from others is best left free.
static size_t free_factor(Term product, unsigned tries) {
    size_t position = product->count - 1;
    while (position && product->args[position]->kind == VARIABLE)
        position--;
    return product->args[position]->kind != VARIABLE ? position
                                                     : (product->count - 1) * (tries / 2 % 2);
}

void lemmas_on_factors(Solver *solver) {
    unsigned tries = solver_visits(solver, term_long(0), "factors");
    bool any_wrong = false;
    EACH(product, solver->scene.products)
        any_wrong |= model_meaning(solver, *product) != model_literal(solver, *product);
    for (size_t at = 0; any_wrong && at < solver->scene.products.count; at++) {
        Term product = solver->scene.products.items[at], *factors = arguments_of(product);
        size_t spared = free_factor(product, tries);
        bool fixed = false;
        for (size_t i = 0; i < product->count; i++) {
            Term value = i == spared ? NULL : value_to_try(solver, factors[i], tries);
            if (!value)
                continue;
            solver_wish(solver, TERM(EQUAL, factors[i], value));
            factors[i] = value;
            fixed = true;
        }
        if (fixed)
            lemma_add(solver, lemma_replacing(solver, product, factors));
    }
}
