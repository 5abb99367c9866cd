// Candidates for a counterexample where the preterms hold sums over `function` parameters.
//
// Each function becomes a short table with unknown rows, and 0 elsewhere. The sums then close, and
// the solver can choose the rows together with the parameters.
#pragma once

#include "logic/probabilistic/refute.h"

// With so many rows for each function. The input is one state, or else that of the optional
// `earlier` candidate. The result has no model if none is found.
Entailment find_adversary(Suspicion suspicion, size_t rows, const Entailment *earlier);
