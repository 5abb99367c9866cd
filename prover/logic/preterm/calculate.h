// The backward calculation of a preterm, and the tables that it falls back on.
#pragma once

#include "logic/preterm/preterm.h"

// Statement by statement from the end. Gives up if the terms grow past what the effort allows.
Step preterm_calculate(Context *context, PretermGoal goal);

// The same, but with Chernoff's bound as the only method for loops.
Step preterm_by_chernoff(Context *context, PretermGoal goal);

// By a table, for the whole command.
Step preterm_by_tables(Context *context, PretermGoal goal);
