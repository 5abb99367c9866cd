// A loop that appends one sample to a list in each round, and fails if it is there already. Until
// then, the list holds as many values as it is long.
//
// The solver finds that for a table of flags, but not for a list, which is read under `exists`.
#pragma once

#include "engines/risks/potential.h"

// Whether that is how the loop's risk comes about.
bool fills_list(const LoopRisks *risks);
Term list_is_exact(const LoopRisks *risks); // it holds as many values as are charged for

// `given |- pt[body](ite(threatened, lost, value)) = b`, where b holds no other sum than the count
// of the list. `later` is the value after the round. NULL if it is not proved.
Step list_round(RiskSearch *search, const LoopRisks *risks, Term given, Term body, Term post,
                Term later);

// A clause `given |- forall …`: with any sample, the count grows by one unless a threat is real.
Step list_grows(RiskSearch *search, const LoopRisks *risks, Term given, Term body);
