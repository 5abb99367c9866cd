// Looks for parameters, functions and an input that satisfy a theorem's assumptions.
#pragma once

#include "base/context.h"
#include "logic/probabilistic/measure.h"
#include "proof/witness.h"

// One state, of weight 1, that shares its list of values with the parameters.
const Counterexample *example_of_model(Bindings values);

// Of the formula and the context's `where`. The example may fail where the solver cannot see it.
Satisfaction satisfy(Context *context, Term formula);

// One of the first format is preferred. NULL if none is found.
const Witness *witness_search(Context *context);
