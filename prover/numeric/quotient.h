// Quotients of polynomials in numbered generators, in lowest terms: the exact form of a Fraction.
//
// Any operation gives NULL if an operand is NULL, or if the result would be too large.
#pragma once

#include "term.h"

enum { MAX_GENERATORS = 15 }; // of one ring

// The polynomials from which quotients are formed.
typedef struct Ring Ring;

// An immutable quotient of two polynomials.
typedef const struct QuotientNode *Quotient;
typedef LIST(Quotient) Quotients;

Ring *quotient_ring(void);

Quotient quotient_number(Ring *ring, Term number);
Quotient quotient_generator(Ring *ring, Term name); // the next one; there must be room for it

Quotient quotient_add(Quotient a, Quotient b);
Quotient quotient_multiply(Quotient a, Quotient b);
Quotient quotient_inverse(Quotient a); // of what is not 0

bool quotient_is_polynomial(Quotient a);
bool quotient_is_reciprocal(Quotient a); // of a polynomial that is no constant
size_t quotient_size(Quotient a);        // grows with its terms and its degree

// In normal form, with an inverse for each irreducible factor of the denominator.
Term quotient_term(Quotient a);
Terms quotient_poles(Quotient a); // those factors

// The values of a generator at which the numerator vanishes, as far as they are quotients.
Quotients quotient_roots(Quotient a, size_t generator);

// The numerator (side 0) or the denominator (side 1), term by term.
size_t quotient_terms(Quotient a, int side);
Term quotient_coefficient(Quotient a, int side, size_t index);
void quotient_degrees(Quotient a, int side, size_t index, long degrees[MAX_GENERATORS]);
Term quotient_product(Quotient a, int side, size_t index);
