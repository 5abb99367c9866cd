// The strongly connected components of a chain, successors first.
#pragma once

#include "engines/tables/chain.h"

// Positions in the order.
typedef struct {
    uint32_t first, end;
    struct LinearSystem *system; // its equations, kept while they are worth keeping
} Component;

// The nodes of a chain in an order in which they can be solved.
typedef struct {
    uint32_t count;
    uint32_t *nodes;        // within a component, as a depth-first search finishes them
    uint32_t *positions;    // by node
    LIST(Component) cycles; // the components that have a cycle
    // These two are set by `schedule_rows`.
    Numbers checkpoints; // nodes whose cells must be listed
    uint32_t *bands;     // optional, by node: no line holds rows of two bands
} Order;

Order order_of(const Chain *chain);
void order_clear(Order *order);
