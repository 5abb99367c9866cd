// What estimates.c and closed.c share. Each function is false if it adds no lemma.
#pragma once

#include "solver/powers/view.h"

// Multiplies a comparison of powers by the rest of their monomials, with its sign in the model.
bool offer_scaled(Solver *solver, Step order, Term rest);

// Bounds the product of the monomial's closed powers by short numbers.
bool offer_enclosure(Solver *solver, Term monomial, Powers powers);

// Beside closed powers, b^X is compared with its value at each limit that a fact sets to X. That
// leaves a closed product, which can be enclosed as a whole.
bool offer_exponent_limits(Solver *solver, Term monomial);
