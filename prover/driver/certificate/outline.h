// What reading a source forgets: the names of its terms, and the extent of its theorems.
#pragma once

#include "source.h"

// Offsets in the source: of a theorem, of its triple, and of its end.
typedef struct {
    size_t start, triple, end;
} Span;

// A source, with what is needed to quote from it.
typedef struct {
    const Source *source;
    Map names; // from a term's id to the name of the `program` or `def` that stands for it
    LIST(Span) theorems;
} Outline;

Outline outline_of(const Source *source);

// How much of a theorem an excerpt holds.
typedef enum {
    KEEP_NOTHING,     // it is left out
    KEEP_ASSUMPTIONS, // its name and `where`, with the triple {true} skip {true}
    KEEP_THEOREM,     // all of it
} Keep;

// The text of the source, with so much of each theorem.
Text outline_excerpt(const Outline *outline, const Keep *kept);
