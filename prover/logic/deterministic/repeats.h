// Programs that call a procedure again and again. Its body stands there each time, so one proof
// that it keeps an assertion serves for every call.
#pragma once

#include "tactics/goals.h"

// NULL unless a block with a loop is repeated, and the precondition or the postcondition holds
// between all blocks from the first such to the last.
Step prove_by_repeats(Context *context, Triple triple, unsigned effort);
