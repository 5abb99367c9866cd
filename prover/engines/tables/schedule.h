// The order in which the checker meets the rows, chosen so that they fit in few lines and its
// recursion stays shallow.
//
// The checker takes the tables in turn, each from its last row to its first, and derives on demand
// the cells that a cell needs. So the tables that are nearest to the end get the first turns, and
// a deep table is written in bands of nodes that are about as far from the end. Where that is not
// enough, some cells are listed as checkpoints.
#pragma once

#include "engines/tables/layout.h"
#include "engines/tables/order.h"

void schedule_rows(const Chain *chain, Groups *layout, Order *order);
