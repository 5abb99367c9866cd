// Values for a quantified variable that stands inside P(…), where the solver cannot match it.
#pragma once

#include "logic/probabilistic/entail.h"

// Adds the instances of the precondition's universal conjuncts that speak of the same thresholds
// and points as the measures in the lemmas or in the goal.
void instantiate_precondition(InputKnowledge *knowledge, Term goal);

// Integers that are worth a try for an existential formula about a command.
Terms witness_candidates(Term formula, Term command);
