// Preterms of loops whose states cannot be listed.
#pragma once

#include "tactics/goals.h"

extern const StrategyTable loop_strategies, loop_bound_strategies;

// The command is a loop, and `given` holds where it is entered.
Step loop_preterm(Context *context, PretermGoal goal);

// The same by Chernoff's method alone, which is quick, and fails without a remark.
Step loop_exponential_bound(Context *context, PretermGoal goal);

// Whether a loop in the command has a hint that only `loop_preterm` looks at.
bool loops_have_hints(const Context *context, Term command);
