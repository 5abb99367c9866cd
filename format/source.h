// A source file: its declarations and theorems.
#pragma once

#include "reader.h"

// A parameter and its value. That of a function has its arguments as loose bound variables.
typedef struct {
    Symbol *parameter;
    Term value;
} GivenValue;

// An earlier theorem after `by`. It is a hint, and no part of the statement.
typedef struct {
    const char *name;
    LIST(GivenValue) replacements;
    size_t offset;
} Citation;

typedef struct {
    const char *name;
    Term where, pre, command, post;
    bool probabilistic; // a triple of PHL, not of PHL_d
    Terms holes;
    size_t start, end; // offsets in the text
    bool denied;       // by `disprove`
    bool imported;
    LIST(Citation) citations;
    size_t hints_end; // how many of the source's hints had been read at its end
} Theorem;

typedef struct {
    Input input;
    Scope scope;
    LIST(Theorem) theorems;
    size_t own_theorems; // how many of them are not imported
    size_t imported_files;
    Map theorem_numbers; // from a name to its position in `theorems`
    LIST(Hint) hints;
} Source;

// The path of an imported file leads from the folder of the first file, or else starts with this.
#define LIBRARY_FOLDER "<library>/"

typedef struct {
    // Gives the bytes at a path, and returns their name for messages; or NULL if there are none.
    const char *(*load)(const void *context, const char *path, Text *bytes);
    const void *context;
    const char *own_path; // optional: that of the first file
} Importer;

// Each fails with a message that starts "NAME:LINE:COLUMN: ". The bytes end with NUL. A source need
// not hold a theorem.
Source *source_read(const char *name, const char *bytes, size_t length); // which imports nothing
Source *source_read_importing(const char *name, const char *bytes, size_t length,
                              Importer importer);
Source *source_read_file(const char *path, const char *bytes, size_t length); // imports from disk

const Theorem *source_theorem(const Source *source, const char *name);

// For source.c, after the word `theorem` or `disprove`.
Theorem theorem_read(Reader *reader, const Source *source, bool denied);

#define FULL_MASS TERM(EQUAL, TERM(PROBABILITY, term_truth(true)), term_long(1))

Terms theorem_subterms(const Theorem *theorem); // of its four parts

// The postcondition with one value for each `?`.
Term theorem_filled(const Theorem *theorem, const Term *values);

// What must hold for a command's weights to be a distribution. `true` if they are literals.
Term sample_weights_formula(Term sample);
// Those of the theorem, in Pr[…] too, whose weights read no state. These must be distributions.
Terms theorem_samplings(const Theorem *theorem);
