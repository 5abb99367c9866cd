// Which tables hold the nodes of each loop.
//
// A key must be a machine integer. So the nodes are grouped by their pattern: which live variables
// have no value yet, and which have a long one. Most loops have one group.
#pragma once

#include "finite/chain.h"

typedef struct {
    Word *pattern; // by live variable: 0 for a key, NO_VALUE, or the long integer
    size_t unset;  // how many have no value
    Numbers nodes;
} Group;

#define NO_VALUE (-WORD_LIMIT)

// A state is looked up in this order, so no group needs a variable that a later one lacks.
typedef LIST(Group) Groups;

// One list for each statement, or NULL if there is no such order. A node that would be found in the
// row of another is made to lead there, and hidden.
Groups *layout_of(Chain *chain);
void layout_release(const Chain *chain, Groups *layout);
