// Ties the engines together: all tables of strategies, and who solves a sub-goal.
#pragma once

#include "tactics/goals.h"

extern const StrategyTable *const strategy_tables[]; // ends with NULL

bool strategy_exists(const char *name);

// For the field of that name in every Context that an engine may get.
extern const Subgoals all_subgoals;
