// What reading a source forgets: the names of its terms, and the extent of its theorems.
#pragma once

#include "source.h"

typedef struct {
    size_t start, end;
} Span;

typedef struct {
    const Source *source;
    Map names; // from a term's id to the name of the `program` or `def` that stands for it
    LIST(Span) theorems;
} Outline;

Outline outline_of(const Source *source);

// The text of the source with only the theorems that are marked in `kept`.
Text outline_excerpt(const Outline *outline, const bool *kept);
