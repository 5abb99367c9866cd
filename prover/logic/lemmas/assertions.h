// The `assert` hints in a theorem's programs.
#pragma once

#include "base/context.h"

// Warns of each one that a run is found to break, and returns the others.
Hints assertions_examined(Context *context);
