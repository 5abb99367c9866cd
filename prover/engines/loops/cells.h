// A loop whose post reads a few cells at unchanging indices, seen as one over scalars.
//
// Each such cell becomes a variable, and a write to its array a choice of whether to set that. The
// strategies for scalars then find a bound, which is only a guess until it is proved of the loop.
#pragma once

#include "engines/loops/loop.h"

// The loop over scalars, and the cells that its new variables stand for.
typedef struct {
    Loop *scalar; // NULL if there is no such view
    Terms cells, variables;
} CellView;

CellView view_cells(Loop *loop);

// The step about the loop itself that says what the optional step about the view does.
Step certify_viewed(Loop *loop, CellView view, Step viewed);
