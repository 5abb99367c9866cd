// Programs whose numbers outgrow the limits, as by squaring again and again.
//
// No run of such a program can be followed to its end, and its formulas grow as fast as its
// numbers. A short proof may still exist, so the search is not skipped, but rationed.
#pragma once

#include "base/context.h"

// Tries a few runs of the theorem's command, from small inputs that satisfy `pre`. If most of them
// pass a limit on numbers, says which, and sets `numbers_explode`. Otherwise NULL.
const char *growth_detect(Context *context, Term pre);
