// Exact arithmetic on rational functions, for guessing closed forms.
//
// The generators of a field are parameters, other opaque terms, and powers with a symbolic or a
// large exponent. They count as independent. Any operation gives NULL if an operand is NULL, or if
// the result would be too large.
#pragma once

#include "term.h"

typedef struct Field Field;
typedef const struct FractionNode *Fraction;
typedef LIST(Fraction) Fractions;

// A power is multiplied out if its exponent is a literal of at most `expanded`. Larger exponents
// that lie within POWER_REACH of each other share a generator.
enum { POWER_REACH = 50 };
Field *field_new(long expanded);

Fraction fraction_number(Field *field, Term number);
Fraction fraction_long(Field *field, long value);
Fraction fraction_generator(Field *field, Term term);

Fraction fraction_add(Fraction a, Fraction b);
Fraction fraction_subtract(Fraction a, Fraction b);
Fraction fraction_multiply(Fraction a, Fraction b);
Fraction fraction_divide(Fraction a, Fraction b); // a / 0 = 0
Fraction fraction_power(Fraction base, Fraction exponent);

bool fraction_is_zero(Fraction a);
bool fraction_equal(Fraction a, Fraction b);
size_t fraction_size(Fraction a); // grows with its terms and its degree

// As a product of irreducible factors and their inverses.
Term fraction_term(Fraction a);

// The irreducible factors of the denominator, without constants.
Terms fraction_poles(Fraction a);

// The values of a generator at which the numerator vanishes, as far as they lie in the field.
Fractions fraction_roots(Fraction a, Term generator);

// The value modulo FRACTION_PRIME at a fixed, irregular point.
#define FRACTION_PRIME 2305843009213693951U
uint64_t fraction_residue(Fraction a);
