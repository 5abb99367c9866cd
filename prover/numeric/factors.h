// Factors of polynomials with whole coefficients, by FLINT.
#pragma once

#include "term.h"

// Writes the polynomial as a product of two, neither of which is 1 or -1. False if there are none.
bool polynomial_split(Term polynomial, Term factors[2]);
