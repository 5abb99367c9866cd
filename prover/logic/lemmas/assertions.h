// The `assert` hints in a theorem's programs.
#pragma once

#include "tactics/goals.h"

// A hint, and a triple of PHL_d that holds if the hint does in every run that ends.
typedef struct {
    Hint hint;
    Triple check;
} Assertion;

typedef LIST(Assertion) Assertions;

// Warns of each one that a run is found to break, and returns the others.
Assertions assertions_examined(Context *context);

// As the context of a search takes them.
Hints assertions_as_hints(Assertions assertions);

// Warns of each one that these steps do not state, unless it is quickly shown to hold.
void assertions_warn_of_unproved(Context *context, Assertions assertions, Steps steps);
