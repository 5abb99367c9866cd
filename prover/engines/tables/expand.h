// Runs from one node to the next ones, and adds those that are new.
#pragma once

#include "engines/tables/chain.h"

enum { NO_NODE = INT32_MAX, NODE_WORK = 24 }; // no node's number; the work of adding one

// The first node from the machine's state, or NO_NODE after trouble.
uint32_t expand_start(Chain *chain);

// Adds the node's edges. False if it has more outcomes than the work allows.
bool expand_node(Chain *chain, uint32_t node, size_t work_left);

// A run needed the value that was forgotten at `origin`, which is the machine's `missing`.
void stop_forgetting(Chain *chain, size_t origin);
