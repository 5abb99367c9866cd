// A value that is drawn again for as long as it is one of few, as by a random permutation. It is
// charged for like a sample from the values that are left.
#pragma once

#include "engines/risks/tree.h"

// For a command of which `is_redraw` holds.
LoopBound redraw_potential;
