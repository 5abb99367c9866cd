// Writes certificates: a head, and then one entry for each theorem. format/SPEC.md has the format.
#pragma once

#include "document.h"
#include "driver/certificate/outline.h"
#include "proof/result.h"

// It says the first format, unless the source or an entry needs the second.
Text certificate_of(const Input *files, size_t count, const Text *entries);

// The source of a certificate, with the files that it imports.
const Source *certificate_source(Document *document);

// For a disproof, the result has a witness and no roots.
Text certificate_entry(const Outline *outline, const Theorem *theorem, const Result *result);

// An entry that has the checker confirm `steps`, for a theorem that is cut to KEEP_ASSUMPTIONS.
Text lemmas_entry(const Outline *outline, const Theorem *theorem, Steps steps);
