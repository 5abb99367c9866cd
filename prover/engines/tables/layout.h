// Which tables hold the nodes of each loop.
//
// A key must be a machine integer. So the nodes are grouped by their pattern: which live variables
// have no value yet, and which have a long one. Most loops have one group.
#pragma once

#include "engines/tables/chain.h"

// The nodes of a loop that share a table.
typedef struct {
    Word *pattern; // by live variable: 0 for a machine integer, NO_VALUE or LONG_VALUE
    size_t unset;  // how many have no value
    Numbers nodes;
    // Optional: a node for each value that the group has in the variables that no group lacks.
    Numbers screen;
    // These two are set by `schedule_rows`, which also sorts the nodes.
    uint32_t last_key; // the live variable whose ranges the lines hold
    uint32_t turn;     // as in Table
} Group;

#define NO_VALUE (-WORD_LIMIT)
#define LONG_VALUE WORD_LIMIT

// The key for a value: a long one has its residue, and stands in a column of its own.
#define KEY_PRIME ((1L << 62) - 57)
Word key_of_word(const WordMachine *machine, Word word);

// A state is looked up in this order. A group that needs a variable which a later one lacks has a
// screen, which the later one's states do not pass.
typedef LIST(Group) Groups;

// Whether the live variable at that position is a key in all groups.
bool is_common_key(Groups groups, size_t position);

// One list for each statement, or NULL if there is no such order. A node that would be found in the
// row of another is made to lead there, and hidden.
Groups *layout_of(Chain *chain);
void layout_release(const Chain *chain, Groups *layout);
