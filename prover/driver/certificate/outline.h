// What reading a source forgets: the names of its terms, and the extent of its theorems.
#pragma once

#include "source.h"

typedef struct {
    size_t start, triple, end;
} Span;

typedef struct {
    const Source *source;
    Map names; // from a term's id to the name of the `program` or `def` that stands for it
    LIST(Span) theorems;
} Outline;

Outline outline_of(const Source *source);

typedef enum {
    KEEP_NOTHING,
    KEEP_ASSUMPTIONS, // its name and `where`, with the triple {true} skip {true}
    KEEP_THEOREM,
} Keep;

// The text of the source, with so much of each theorem.
Text outline_excerpt(const Outline *outline, const Keep *kept);
