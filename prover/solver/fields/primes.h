// Steps that say whether a literal is prime.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// `|- prime(n)` or `|- not prime(n)`. NULL for a prime that is too long to certify.
Step primality_of(Context *context, Term literal);
