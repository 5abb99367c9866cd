// Proofs by tables, for commands whose relevant states can be listed from the start states.
#pragma once

#include "base/bindings.h"
#include "tactics/goals.h"

// For any command. Gives up quickly if `given` and `where` leave infinitely many start states that
// matter. If the reachable states are too many, an inequality may come from an open table.
Step finite_preterm(Context *context, PretermGoal goal);

// Whether a few hundredths of a second are enough to list all states.
bool finite_is_small(Context *context, PretermGoal goal);

// A triple of PHL_d. If it is false, `counterexample` may get a candidate, to be confirmed.
Step finite_triple(Context *context, Term pre, Term command, Term post, unsigned effort,
                   const Counterexample **counterexample);
