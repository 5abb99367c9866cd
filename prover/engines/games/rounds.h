// Relates loops, by induction over the series of the first.
#pragma once

#include "engines/games/pair.h"

// The first side stands at a loop. With `both`, so does the second, and they take each round
// together; otherwise the second waits.
Gap relate_loops(Pair pair, bool both);

// Whether a round, which may be NULL, is over for the second side at that point.
bool round_awaits(const Lockstep *round, const GamePoint *point);

// The round is over for both sides, so the hypothesis of the induction applies.
Relating round_close;

// Passes a loop of the second side that ends, and changes nothing that matters.
Relating pass_idle_loop;
