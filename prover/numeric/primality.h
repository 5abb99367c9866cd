// Finds what shows an integer literal to be prime, or not to be. Nothing here is trusted.
#pragma once

#include "term.h"

// By a probabilistic test, which no composite is known to pass.
bool seems_prime(Term n);

// For the rule `elliptic`: n is prime if q is.
typedef struct {
    Term n, q, a, x, y;
} CurveLink;

typedef LIST(CurveLink) CurveChain;

// From a prime down to one below 2^64, so it is empty for such a prime. False if it is too long.
bool curve_chain(Term prime, CurveChain *chain);

// For the rule `pocklington`, and a prime below 2^64: enough factors of n - 1, each with its base.
Terms pocklington_bases(Term prime);

// For a composite n: a proper divisor, or else a base that is no multiple of n and fails Fermat's
// test.
typedef struct {
    Term divisor, base;
} CompositeSign;

CompositeSign composite_sign(Term composite);
