// What is told of a proved theorem. It is all retained text, so it outlasts the terms.
#pragma once

#include "derivation.h"

typedef struct {
    const char *name, *statement, *parameters;
    const char *witness;   // optional
    const char *values;    // one JSON string for each `?`, with commas between
    const char *differing; // the parts unlike the specification's, or ""; NULL if not compared
    const char *path;      // of its certificate, for the caller to set
    bool denied;           // the witness is a counterexample
} Summary;

// The specification is optional. A `?` in it stands for the value that was proved.
Summary summarise(const Proved *proved, const Source *specification);

// A statement alone does not show which of its names are parameters, or of what sort.
char *parameters_text(const Theorem *theorem);
