// Polynomials as vectors in the workspace. The index of a monomial is the id of its product.
#pragma once

#include "numeric/vector.h"

Vector ring_constant(Rational number);
Vector ring_of(Term number);
Term ring_term(Vector polynomial);
Term ring_comparison(Vector polynomial, Kind relation); // with 0, and the negative part moved over

Term ring_product(uint32_t index); // the number 1, an atom, or a MULTIPLY of atoms
Vector ring_multiply(Vector a, Vector b);
size_t ring_degree(Vector polynomial);

// The q for which `polynomial - atom * q` does not hold the atom.
Vector ring_cofactor(Vector polynomial, Term atom);

Term product_without(Term product, size_t position);
Term product_quotient(Term product, Term divisor); // NULL unless each factor is there
