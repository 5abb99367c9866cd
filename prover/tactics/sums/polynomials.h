// Conditions of a summand, read as polynomials in the index modulo a prime.
#pragma once

#include "tactics/sums/sum.h"

// It is 0 modulo the prime wherever the summand is not 0.
typedef struct {
    Term value, prime;
    Term degree;      // or a bound on it, which need not be a literal
    Term coefficient; // of the power whose exponent is the index
    Terms exponents;  // at which the coefficient may be known not to be 0
} IndexPolynomial;

typedef LIST(IndexPolynomial) IndexPolynomials;

IndexPolynomials index_polynomials(const Sum *sum); // with the lowest degree first
Terms conditions_of(Term summand);                  // none unless it is a product of conditions
