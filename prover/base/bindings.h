// Concrete values, and the counterexamples that are made of them.
#pragma once

#include "base/each.h"

// `name` is a variable, a call of a function parameter on literals, or any term that is shown with
// its value. A variable or a call that is not listed has the value 0. The value of an array is as
// algebra/arrays.h describes.
typedef struct {
    Term name, value;
} Binding;

typedef LIST(Binding) Bindings;

Term zero_of(Term name); // 0, or the array of zeros
// Whether the reader made up the variable, for a procedure or for a sampling into a cell.
bool is_hidden(Term name);
// As the source has it: the reader draws a cell of A as `A@drawn`, and calls x in f `f@x`.
const char *shown_name(Term variable);

// The value that is listed for `name`, or its zero.
Term bindings_get(Bindings bindings, Term name);
Term bindings_find(Bindings bindings, Term name); // or NULL
void bindings_set(Bindings *bindings, Term name, Term value);
Bindings bindings_joined(Bindings first, Bindings second); // a new list; `second` wins
Bindings bindings_for(Terms names, Bindings state);        // lists exactly these names

// A number as it is written, or an array as "{0: 5, 1: 7, else 0}".
char *binding_value_text(Term value);

// "X = 1, n = 2", or "any state" for none.
char *bindings_text(Bindings bindings);

// A state, and its probability.
typedef struct {
    Term weight;
    Bindings values;
} WeightedState;

// The weights add up to at most 1.
typedef LIST(WeightedState) Distribution;

// Values under which a theorem fails.
typedef struct {
    Bindings parameters;
    Distribution input; // for PHL_d, one state of weight 1
    Bindings final;     // for PHL_d, a state in which a run ends
    Bindings sides;     // the sides of the comparisons that fail, where their values are known
    const char *reason; // optional: what else the reader needs, such as a proved bound
    Term broken;   // optional, for PHL: what holds of the output, and contradicts the postcondition
    Terms choices; // for PHL_d: those of the run, as a Tracer gives them, if they are known
} Counterexample;
