// Exact arithmetic on rational functions, for guessing closed forms.
//
// The generators of a field are parameters, other opaque terms, and powers with a symbolic or a
// large exponent. They count as independent. Any operation gives NULL if an operand is NULL.
//
// Most values are only compared, so each is first just its residue modulo a prime at one irregular
// point. Its exact form is calculated when it is asked for. A chance agreement of residues costs
// no more than a wrong guess.
#pragma once

#include "term.h"

// The generators over which fractions are formed.
typedef struct Field Field;

// An element of a field.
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
size_t fraction_cost(Fraction a); // a cheap estimate of that

// NULL if it is too large.
Term fraction_term(Fraction a);

// From now on its term is this one, which has the same value.
void fraction_spell(Fraction a, Term term);
Term fraction_spelling(Fraction a); // NULL if none was given

// The irreducible factors of the denominator, without constants.
Terms fraction_poles(Fraction a);

// The values of a generator at which the numerator vanishes, as far as they lie in the field.
Fractions fraction_roots(Fraction a, Term generator);

// A prime near 2^62 that is far from all round numbers.
#define FRACTION_PRIME 4123456789012345699U
uint64_t fraction_residue(Fraction a);
