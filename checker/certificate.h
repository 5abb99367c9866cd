// A whole certificate.
#pragma once

#include "summary.h"

typedef struct {
    LIST(Summary) theorems; // all that have a derivation, in its order; none if it is rejected
    Names warnings;         // each with its place
    const char *rejection;  // NULL if it is accepted; else the place and the reason
} Verdict;

// The bytes end with NUL. The theorems are compared with those in `specification`, the path and
// bytes of a source, if it has any. No term or name lasts through this call, and no memory but the
// verdict's.
Verdict check_certificate(const char *path, const char *bytes, size_t length, Input specification);
