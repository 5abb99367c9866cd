// Triples of PHL.
#pragma once

#include "base/context.h"
#include "proof/result.h"

// The theorem of the context, which is one of PHL.
Result measure_theorem(Context *context);

// Whether some distribution satisfies a formula, as far as is found.
typedef struct {
    bool impossible;               // it is proved that nothing satisfies the formula and `where`
    const Counterexample *example; // else, if one is found: parameters and an input that do
} Satisfaction;

Satisfaction measure_satisfy(Context *context, Term formula);
