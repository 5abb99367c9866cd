// The strongly connected components of a chain, successors first.
#pragma once

#include "finite/chain.h"

// Positions in the order.
typedef struct {
    uint32_t first, end;
    struct System *system; // its equations, kept while they are worth keeping
} Component;

typedef struct {
    uint32_t count;
    uint32_t *nodes;        // within a component, as a depth-first search finishes them
    uint32_t *positions;    // by node
    LIST(Component) cycles; // the components that have a cycle
    Numbers checkpoints;    // nodes to list, so that the checker derives no chain that is too deep
    bool in_sequence;       // or instead, the rows of the only table are written in this order
} Order;

Order order_of(const Chain *chain, size_t tables);
void order_clear(Order *order);
