// Writes certificates: a head, and then one entry for each theorem. format/SPEC.md has the format.
#pragma once

#include "driver/certificate/outline.h"
#include "proof/result.h"

// It says the first format, unless the source or an entry needs the second.
Text certificate_of(Text source, size_t count, const Text *entries);

Text certificate_entry(const Outline *outline, const Theorem *theorem, const Result *result);

// An entry that has the checker confirm `steps`, for a theorem that is cut to KEEP_ASSUMPTIONS.
Text lemmas_entry(const Outline *outline, const Theorem *theorem, Steps steps);
