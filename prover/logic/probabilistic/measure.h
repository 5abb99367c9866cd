// Triples of PHL.
#pragma once

#include "proof/result.h"
#include "tactics/goals.h"

// The theorem of the context, which is one of PHL. facts.h says what the facts are.
Result measure_theorem(Context *context, Steps facts);

// Another triple, or the clause `from |- to`, under the same `where`. NULL if it is not proved.
Step measure_prove(Context *context, Triple triple, Steps facts, unsigned effort);
Step measure_entail(Context *context, Term from, Term to, Steps facts, unsigned effort);

// Whether some distribution satisfies a formula, as far as is found.
typedef struct {
    bool impossible;               // it is proved that nothing satisfies the formula and `where`
    const Counterexample *example; // else, if one is found: parameters and an input that do
} Satisfaction;

Satisfaction measure_satisfy(Context *context, Term formula);
