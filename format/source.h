// A source file: its declarations and theorems.
#pragma once

#include "reader.h"

typedef struct {
    const char *name;
    Term where, pre, command, post;
    bool probabilistic; // a triple of PHL, not of PHL_d
    Terms holes;
    size_t start, end; // offsets in the text
} Theorem;

typedef struct {
    Input input;
    Scope scope;
    LIST(Theorem) theorems;
    Map theorem_numbers; // from a name to its position in `theorems`
    LIST(Hint) hints;
} Source;

// Fails with a message that starts "NAME:LINE:COLUMN: ". The bytes end with NUL. A source need not
// hold a theorem.
Source *source_read(const char *name, const char *bytes, size_t length);
const Theorem *source_theorem(const Source *source, const char *name);

// Reads one declaration that is not a theorem. False if none starts here.
bool read_declaration(Reader *reader);

// The postcondition with one value for each `?`.
Term theorem_filled(const Theorem *theorem, const Term *values);

// What must hold for a command's weights to be a distribution. `true` if they are literals.
Term sample_weights_formula(Term sample);
