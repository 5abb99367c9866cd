// Confirms or drops candidates for a counterexample to a triple of PHL.
#pragma once

#include "base/strategy.h"
#include "logic/probabilistic/estimate.h"

extern const StrategyTable refutation_strategies;

// A part of a postcondition that may be false, and what is known around it.
typedef struct {
    InputKnowledge *knowledge;
    Estimates estimates;
    Term command; // the theorem's, as it stands in preterms; optional
    Term claim;   // a part of the postcondition, which must hold where `assumed` does
    unsigned effort;
    Steps *evidence; // gets the steps that a confirmation rests on
} Suspicion;

// Tries the candidate, and then others. NULL if none is confirmed.
const Counterexample *refute(Suspicion suspicion, Entailment candidate);
