// Matches the samplings of two sides, and averages the gap over their outcomes.
#pragma once

#include "engines/games/pair.h"

// Fixes an open draw, or one that must be fixed before it, along with its partner if it has one.
Gap draws_couple(Pair pair, size_t side, size_t position, Relating *go_on);

// Whether the partner of an open draw is open too, if it has one.
bool draws_are_ready(const Pair *pair, size_t side, size_t position);

// Fixes the outermost draw of a side, with no partner.
Gap draws_average(Pair pair, size_t side, Relating *go_on);
