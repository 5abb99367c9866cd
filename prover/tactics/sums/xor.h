// Rewritings of formulas about xor.
#pragma once

#include "tactics/sums/equation.h"

// Of `equation`, which says atom = other. Operands on both sides cancel, and a xor b = 0 becomes
// a = b.
Equation equal_xors(Facts *facts, Term equation, Term atom, Term other);

// An operand in 0 .. 2^n - 1 has no bearing on whether a xor is in that range.
Equation shorten_xor_range(Facts *facts, Term conjunction);
