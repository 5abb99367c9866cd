// Samplings that are uniform in a range, however they are written.
#pragma once

#include "engines/games/side.h"

// The sampling at a side's point gives each value from `low` to `high` alike, and goes on at
// `next`.
typedef struct {
    Term low, high;
    GamePoint *next;
    Step mean; // at the side's values: the point's value is the mean of the next one's. Or NULL.
} Uniformity;

// Whether the point is a loop that only samples uniformly.
bool is_rejection_loop(const GamePoint *point);

// For `uniform`; for a list of consecutive numbers with equal weights; and for `uniform` with a
// loop after it that repeats it until the value is in a narrower range.
Uniformity uniformity_at(Facts *facts, GameSide side);
