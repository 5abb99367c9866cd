// Writes a function of the state as a combination of events, so that its expected value is a
// combination of probabilities.
#pragma once

#include "logic/probabilistic/linear.h"

// A function of the state, as a combination of events.
typedef struct {
    Term simplified; // equals the function where `given` holds, by `lemmas`
    Steps lemmas;
    bool complete; // the combination's integrands add up to `simplified`
    Combination combination;
} Decomposition;

// Only puts in the values that `given` fixes, and closes sums.
Decomposition simplified_on(Context *context, Term given, Term function);

Decomposition decompose(Context *context, Term given, Term function);
