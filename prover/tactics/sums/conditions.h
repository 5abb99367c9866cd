// Rewritings in which one condition of a term settles another.
#pragma once

#include "tactics/sums/equation.h"

// Of an ite: each branch is simplified with what the condition adds.
Equation simplify_branches(Facts *facts, Term choice);

// Of a polynomial that multiplies conditions: by cases on one, if that removes a comparison.
Equation simplify_factors(Facts *facts, Term polynomial);

// x >= c and x <= c become x = c.
Equation join_bounds(Facts *facts, Term conjunction);

// What reads the state is dropped first, so that what is left may be a constant factor.
Equation drop_implied_conjunct(Facts *facts, Term conjunction);
