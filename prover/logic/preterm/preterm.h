// Finds pt steps: the expected value of `post` after a command, or a bound on it.
#pragma once

#include "tactics/goals.h"

extern const StrategyTable preterm_strategies, tabulation_strategies;

// For any command: calculates backwards, and hands loops and sums to their strategies.
Step preterm_find(Context *context, PretermGoal goal);
