// Confirms or drops candidates for a counterexample to a triple of PHL.
#pragma once

#include "base/budget.h"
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

// adversary.c: tries tables with so many rows for each function. The input is one state, or else
// that of the optional `earlier` candidate. The result has no model if none is found.
Entailment find_adversary(Suspicion suspicion, size_t rows, const Entailment *earlier);

// How far the search for attacks has come.
typedef struct {
    Budget budget; // of runs
    uint64_t tried;
} AttackSearch;

// attack.c: the next small adversary that seems to break the claim, on the input of the `earlier`
// candidate. The result has no model once the budget is spent.
Entailment find_attack(Suspicion suspicion, Entailment earlier, AttackSearch *search);

// corners.c: a point at which the exact preterms make the claim fail. The result has no model if
// none is found.
Entailment find_at_corners(Suspicion suspicion);
