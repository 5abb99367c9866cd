// Exact numbers that are passed by value. Small ones are two machine words; the others live in the
// workspace, and cost work by their length. A zeroed Rational is 0.
#pragma once

#include "term.h"

// An exact fraction. A zeroed one is 0.
typedef struct {
    union {
        int64_t numerator;
        mpq_srcptr large;
    };
    int64_t denominator_less_one; // negative for a large number
} Rational;

static inline Rational rational(int value) {
    return (Rational){.numerator = value};
}

static inline int rational_sign(Rational a) {
    return a.denominator_less_one < 0 ? mpq_sgn(a.large) : (a.numerator > 0) - (a.numerator < 0);
}

Rational rational_of(Term literal);
Term rational_term(Rational a);

Rational rational_add(Rational a, Rational b);
Rational rational_subtract(Rational a, Rational b);
Rational rational_multiply(Rational a, Rational b);
Rational rational_divide(Rational a, Rational b); // b is not 0
Rational rational_negate(Rational a);
Rational rational_abs(Rational a);
Rational rational_gcd(Rational a, Rational b); // the greatest of which both are whole multiples
Rational rational_floor(Rational a);
Rational rational_nearest(Rational a); // whole number

int rational_compare(Rational a, Rational b); // -1, 0 or 1
bool rational_equal(Rational a, Rational b);
bool rational_is_whole(Rational a);
size_t rational_bits(Rational a); // of numerator and denominator together

// A number with the least denominator from `low` to `high`, both included.
Rational rational_simplest(Rational low, Rational high);
// The simplest that differs from `a` by at most |a| / 2^bits, for fewer than 31 bits.
Rational rational_near(Rational a, int bits);
