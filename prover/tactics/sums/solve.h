// Solves an equation for the index of a sum, by undoing shifts, units, remainders and xor.
#pragma once

#include "tactics/sums/sum.h"

// Where the equation holds, the index is `value`; or, with a period, (index - value) mod period =
// 0.
typedef struct {
    Term value; // NULL if nothing is found
    Term period;
    Step proof; // under the inner facts and the equation
} SolvedIndex;

SolvedIndex solve_for_index(const Sum *sum, Term equation);
