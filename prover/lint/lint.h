// Warnings about theorems that may not say what their authors meant. None changes a verdict.
#pragma once

#include "theorem.h"

// Slips of notation. It is quick, and runs before the search, which may use up all the time.
void lint_notation(Context *context);

// Assumptions that nothing satisfies, and operations that meet their degenerate cases. Gives a
// proved theorem its witness, where one is found.
void lint_meaning(Context *context, Result *result);
