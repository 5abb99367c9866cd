// Turns a guess at a loop's preterm into a step. Each function returns NULL if it fails.
#pragma once

#include "engines/loops/loop.h"
#include "tactics/rules.h"

// `invariant and where |- pt[body](bound) relation bound`
Step certify_round(Loop *loop, Term where, Term bound, Kind relation);

// `round` is optional, and holds wherever the guard does.
Step certify_upper(Loop *loop, Term bound, Step round);
Step certify_lower(Loop *loop, Term bound, Step round);

// The one that the goal asks for, where the guess is a bound inside the loop.
Step certify_bound(Loop *loop, Term inside);

// Both, where the guess is the preterm inside the loop. If only one holds, that one.
Step certify_exact(Loop *loop, Term inside);

// A bound for all states of the invariant, from one for those inside the loop.
Term loop_completed(Loop *loop, Term inside, Kind relation);

// The same as those two, for such a bound and its relation to the preterm.
Step certify_whole(Loop *loop, Term bound, Kind relation);

// For certify.c: finds the rank or the variant that a lower bound needs. The bound is at most 0
// where the guard holds and `alive` does not.
Step prove_progress(Loop *loop, LoopProof proof, Term alive);

// Warns of the ranks and variants among the hints that `prove_progress` has tried in vain.
void report_useless_measures(Loop *loop);
