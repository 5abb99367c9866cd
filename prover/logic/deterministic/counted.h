// Loops that run a known number of rounds on unknown data, as the rounds of a cipher do. Literal
// values are followed forwards, and the weakest precondition backwards through every round.
#pragma once

#include "tactics/goals.h"

// NULL unless the literals decide the guard of every loop.
Step prove_by_counting(Context *context, Triple triple, unsigned effort);
