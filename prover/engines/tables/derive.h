// From a solved chain to the step about the whole command.
#pragma once

#include "engines/tables/layout.h"
#include "engines/tables/values.h"

// A chain with the values of its nodes, ready to be proved.
typedef struct {
    const Chain *chain;
    const Groups *layout;
    const Order *order;
    bool closed;
    RoundingGrid
        precision; // EQUAL for exact values; `limit` is optional for a closed upper bound only
    const Values *values, *ranks;
} SolvedChain;

// The bound must be related to the values in every start state. NULL if the solver fails.
Step derive_preterm(Context *context, SolvedChain solution, Claim claim);

// The chain is closed, and every end satisfies `shown`, which is equivalent to the post.
Step derive_triple(Context *context, const Chain *chain, const Groups *layout, Term shown,
                   Term post);
