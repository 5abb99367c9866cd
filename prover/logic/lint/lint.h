// Warnings about theorems that may not say what their authors meant. None changes a verdict.
#pragma once

#include "base/context.h"
#include "proof/result.h"

// What a quick look shows of a theorem's `where` and precondition.
typedef struct {
    const Witness *witness; // optional
    bool vacuous;           // and so warned of
} Assumptions;

// Runs before the search, which may use up all the time.
Assumptions lint_statement(Context *context);

// For a theorem that is proved: looks harder for a witness, and warns if there is none.
const Witness *lint_witness(Context *context, Assumptions assumptions);

// Also warns of what would look intended if the theorem had been proved.
void lint_unproved(Context *context);
