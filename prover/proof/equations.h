// An equation as a sum of multiples of others, without the solver.
#pragma once

#include "proof/rules.h"

// `proofs` conclude `|- a = b`, and left - right is the sum of each a - b times its multiplier.
// Concludes `|- left = right`.
Step equation_by_sum(Term left, Term right, Steps proofs, Terms multipliers);
