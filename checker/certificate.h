// A whole certificate.
#pragma once

#include "derivation.h"

typedef struct {
    LIST(Proved) theorems; // all of the source's, in its order; none if it is rejected
    const char *rejection; // NULL if it is accepted; else the place and the reason
} Verdict;

// The bytes end with NUL.
Verdict check_certificate(const char *path, const char *bytes, size_t length);

// Whether a proved theorem has the name and the statement that a specification asks for. A `?`
// there stands for the value that was proved.
bool meets_specification(const Proved *proved, const Theorem *wanted);
