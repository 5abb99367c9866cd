// Laws of function parameters that the hypotheses state, such as those of a group.
#pragma once

#include "tactics/sums/equation.h"

// Of a call that is an instance of the longer side of an equation under `forall`.
Equation rewrite_by_law(Facts *facts, Term call);
