// Writing to descriptors, and what a terminal adds: colour and a line of progress.
#pragma once

#include <stddef.h>

// Returns 0, or the `errno` of what went wrong. Safe in a signal handler.
int write_all(int descriptor, const char *bytes, size_t length);

// The terminal's codes for colours.
typedef enum { COLOUR_RED = 31, COLOUR_GREEN = 32, COLOUR_YELLOW = 33 } Colour;

// In colour only if the descriptor is a terminal, and not under NO_COLOR.
const char *coloured(int descriptor, Colour colour, const char *text);

// One line that is rewritten in place, if standard error is a terminal.
void progress_show(const char *text);
void progress_clear(void); // safe in a signal handler
