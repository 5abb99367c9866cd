// Concrete values, and the counterexamples that are made of them.
#pragma once

#include "term.h"

// `name` is a variable, a call of a function parameter on literals, or any term that is shown with
// its value. A variable or a call that is not listed has the value 0.
typedef struct {
    Term name, value;
} Binding;

typedef LIST(Binding) Bindings;

typedef struct {
    Term weight;
    Bindings values;
} WeightedState;

typedef LIST(WeightedState) Distribution;

typedef struct {
    Bindings parameters;
    Distribution input; // for PHL_d, one state of weight 1
    Bindings final;     // for PHL_d, a state in which a run ends
    Bindings sides;     // the sides of the comparisons that fail, where their values are known
    const char *reason; // optional: what else the reader needs, such as a proved bound
} Counterexample;
