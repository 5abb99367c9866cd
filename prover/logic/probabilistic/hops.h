// Finds the hops between games in a formula, and has them proved side by side.
#pragma once

#include "base/strategy.h"
#include "logic/probabilistic/entail.h"

extern const StrategyTable hop_strategies;

// Whether the formula measures several commands, some with a loop. Those have no values to
// calculate, so hops come first.
bool compares_loops(Term formula);

// Adds what is proved to the knowledge, and returns whether that is anything.
bool learn_from_hops(InputKnowledge *knowledge, Term formula);
