// What reading a source forgets: the names of its terms, and the extent of its theorems.
#pragma once

#include "source.h"

// Offsets in the source, of the parts of a theorem.
typedef struct {
    size_t start, triple, triple_end, end;
    LIST(size_t) citation_ends;
} Span;

// A source, with what is needed to quote from it.
typedef struct {
    const Source *source;
    Map names;      // from a term's id to the name of the `program` or `def` that stands for it
    Span *theorems; // one for each of the source's
} Outline;

Outline outline_of(const Source *source);

// How an excerpt states a theorem.
typedef enum {
    KEEP_NOTHING,     // it is left out, unless it is imported and so needs no entry
    KEEP_ASSUMPTIONS, // its name and `where`, with the triple {true} skip {true}
    KEEP_THEOREM,     // as it stands
    KEEP_OPPOSITE,    // with `disprove` for `theorem`, or the other way round
} Keep;

// The source's files, with so much of each theorem, and no citation of one that is changed.
Input *outline_excerpt(const Outline *outline, const Keep *kept);
