// Exact counts, for a round that draws one sample and fails just if that is among the earlier ones.
//
// The solver follows the count of a table of flags, but not that of a list, which is read under
// `exists`.
#pragma once

#include "engines/risks/potential.h"

// Whether the earlier samples are kept in a list.
bool fills_list(const LoopRisks *risks);
Term list_is_exact(const LoopRisks *risks); // it holds as many values as are charged for

// `given |- pt[body](ite(threatened, lost, value)) = b`, where b holds no other sum than the count
// of the one piece. `later` is the value after the round. NULL if it is not proved.
Step round_by_count(RiskSearch *search, const LoopRisks *risks, Term given, Term body, Term post,
                    Term later);

// A clause `given |- forall …`: with any sample, the count grows by one unless a threat is real.
Step list_grows(RiskSearch *search, const LoopRisks *risks, Term given, Term body);
