// What the user is told about a loop whose preterm was not found.
#pragma once

#include "engines/loops/loop.h"

// Notes the cause, the kinds of hint that could help and are not given yet, and the bound of
// `best`, which is optional.
void advise_on_loop(Loop *loop, Step best);
