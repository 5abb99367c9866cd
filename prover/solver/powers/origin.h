// The normal form multiplies out the literal in b^(X - 4000), into a coefficient of thousands of
// digits that hides where the power is 1. Measuring X from 4000 leaves a plain b^X.
#pragma once

#include "proof/rules.h"

// A question after its variables are shifted.
typedef struct {
    Term hypothesis, goal;
    Bindings way_back; // for the rule `instance`; empty if no variable was moved
} Moved;

Moved moved_to_origins(Term hypothesis, Term goal);
