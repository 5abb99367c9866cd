// Follows citations: a theorem is tried, and certified, together with its lemmas.
#pragma once

#include "driver/trial.h"

// One for each of the source's own theorems, or for that optional one; and for all that they cite.
Trials trials_for(const Source *source, const Theorem *only);

// A certificate with the evidence of these trials, and with the proofs of their lemmas.
Text trials_certificate(const Outline *outline, Trial *const *trials, size_t count);
