// Inside prover/semantics: takes many like rounds of a loop at once, exactly.
#pragma once

#include "semantics/value.h"

enum { REPEAT_STATES = 5 }; // successive states from which rounds are extrapolated

// `states` are the last ones at the guard, the oldest first, and `choices` are the tracer's answers
// in the last round. If the states lie on a polynomial curve, and rounds with those choices
// provably move along it, returns the written variables after the last such round. The result is
// empty otherwise, and if those rounds are few or never end.
Bindings repeat_rounds(Term loop, const Bindings states[REPEAT_STATES], Terms choices);
