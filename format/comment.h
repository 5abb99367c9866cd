// Where a comment ends, and whether a reader would see it end there.
#pragma once

#include "lexer.h"

typedef struct {
    size_t offset;
    const char *text;
} Warning;

typedef LIST(Warning) Warnings;

// Of the comment that starts at `at`, or 0 if none does. `blame` gets the place of a failure.
size_t comment_length(const Input *input, size_t at, size_t *blame);

// For the first few comments that may be misread, in a text that was read without failure.
Warnings comment_warnings(const Input *input);
