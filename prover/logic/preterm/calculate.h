// Inside prover/preterm: the backward calculation, and the choice among steps.
#pragma once

#include "logic/preterm/preterm.h"

// Statement by statement from the end. Gives up if the terms grow past what the effort allows.
Step preterm_calculate(Context *context, PretermGoal goal);

// The same, but with Chernoff's bound as the only method for loops.
Step preterm_by_chernoff(Context *context, PretermGoal goal);

// By a table, for the whole command.
Step preterm_by_tables(Context *context, PretermGoal goal);

// For an event that surely happens where the command ends, or surely does not.
Step preterm_by_certainty(Context *context, PretermGoal goal);

// Keeps the more useful step in `best`; each may be NULL. True if nothing better is needed.
bool preterm_offer(Context *context, PretermGoal goal, Step *best, Step step);
