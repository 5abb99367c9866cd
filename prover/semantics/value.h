// The exact value of a number or a formula at concrete values.
#pragma once

#include "base/bindings.h"
#include "base/context.h"

// A literal number, an array of those, `true` or `false`; NULL if it cannot be decided. Knows
// function parameters, named functions, short sums and products, and quantifiers over short ranges.
// The context is optional: with it, the solver is asked about other quantifiers. A listed P(…) or
// preterm has its value.
Term value_of(Context *context, Term term, Bindings values);

// The same, with each P(…) measured in the distribution.
Term value_over(Context *context, Term term, Bindings parameters, Distribution distribution);
