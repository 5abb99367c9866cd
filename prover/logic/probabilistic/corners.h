// Candidates for a counterexample at the corners of a theorem: small values, and values next to
// those of its own terms. They help where the solver finds no model among powers and xor.
#pragma once

#include "logic/probabilistic/refute.h"

// A point at which the exact preterms make the claim fail. The result has no model if none is
// found.
Entailment find_at_corners(Suspicion suspicion);
