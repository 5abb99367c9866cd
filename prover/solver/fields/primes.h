// Steps that say whether a literal is prime.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// `|- prime(n)` or `|- not prime(n)`. NULL for a prime that is too long to certify.
Step primality_of(Context *context, Term literal);

// Whether a literal is a prime with too many residues to list. That is not yet a proof.
bool is_long_prime(Term literal);
