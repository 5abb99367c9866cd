// Triples of PHL_d. Each function returns NULL if it finds no derivation.
#pragma once

#include "proof/result.h"
#include "tactics/goals.h"

extern const StrategyTable triple_strategies;

// The theorem of the context, which is one of PHL_d.
Result hoare_theorem(Context *context);

Step hoare_prove(Context *context, Triple triple, unsigned effort);
