// Finds pt steps: the expected value of `post` after a command, or a bound on it.
#pragma once

#include "base/context.h"
#include "proof/step.h"

typedef struct {
    Term given, command, post;
    Kind relation; // what the caller needs; a step with EQUAL is always welcome
    // Optional: a bound that would be good enough, so that a strategy knows how precise to be. A
    // strategy that misses it still returns the best step it has.
    Term wanted;
    unsigned effort; // 0, 1 or 2: a theorem is tried again with more, until its time is up
} PretermGoal;

// Every strategy returns NULL, or a step `G |- pt[command](post) ⋈ g` with a g of its own choice.
// G follows from `given`, and g reads no table.
typedef Step PretermStrategy(Context *context, PretermGoal goal);

// For any command: calculates backwards, and hands loops and sums to their strategies.
Step preterm_find(Context *context, PretermGoal goal);
