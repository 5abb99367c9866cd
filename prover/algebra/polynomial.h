// Numbers in normal form, as polynomials over atoms.
#pragma once

#include "base/each.h"

// One summand of a polynomial.
typedef struct {
    Term coefficient; // a number other than 0
    Term product;     // the number 1, an atom, or a MULTIPLY of sorted atoms with repeats
} Monomial;

// Sorted by product, with the constant first. Shared: never change or release one.
typedef LIST(Monomial) Polynomial;

Polynomial polynomial_of(Term number);
Term polynomial_term(Polynomial polynomial);

// The atoms of a product, with repeats; none for 1.
Terms product_atoms(Term product);
// The same without a copy, for the present block. The list must not be changed or released.
#define FACTORS(product) product_view((Term[]){product})
Terms product_view(Term *product);
size_t product_degree(Term product); // how many they are
Term product_factor(Term product, size_t position);
bool product_divides(Term divisor, Term product);

// Arithmetic in normal form. The results are shared too.
Polynomial polynomial_constant(Term number);
Polynomial polynomial_add(Polynomial a, Polynomial b);
Polynomial polynomial_scale(Polynomial polynomial, Term number);
Polynomial polynomial_multiply(Polynomial a, Polynomial b);

// The coefficient of a product, which is 0 if it does not occur.
Term polynomial_coefficient(Polynomial polynomial, Term product);
Term monomial_term(Monomial monomial);

// The positive number that leaves the coefficients whole and coprime when it divides them.
Term polynomial_content(Polynomial polynomial);
