// Warnings about theorems that may not say what their authors meant. None changes a verdict.
#pragma once

#include "base/context.h"
#include "proof/result.h"

// Runs before the search, which may use up all the time. Returns a witness of the theorem's
// assumptions, or NULL if none is found.
const Counterexample *lint_statement(Context *context);

// Also warns of what would look intended if the theorem had been proved.
void lint_unproved(Context *context);
