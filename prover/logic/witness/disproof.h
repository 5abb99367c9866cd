// Turns a counterexample into the witness of a `disprove`, which the checker validates.
#pragma once

#include "base/context.h"
#include "proof/witness.h"

// For the theorem of the context. NULL if no derivation is found for these values.
const Witness *disproof_of(Context *context, const Counterexample *example);
