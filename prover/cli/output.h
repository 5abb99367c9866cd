// The terminal, and files that are written whole or not at all.
#pragma once

#include "text.h"

// From now on, an interrupt or a lack of memory ends the process with a message, and leaves no
// unfinished file.
void output_guard(void);
// False, with a message, if standard output could not be written.
bool output_finish(void);

// Fails now if `path` plainly cannot be written later, or is the file `input`.
void output_require_writable(const char *path, const char *input);
// Replaces the file in one step, or fails and leaves it as it was. "-" is standard output.
void output_write(const char *path, Text text);
// Returns 0, or the `errno` of what went wrong.
int write_all(int descriptor, const char *bytes, size_t length);

// The terminal's codes for the colours of verdicts.
typedef enum { COLOUR_RED = 31, COLOUR_GREEN = 32, COLOUR_YELLOW = 33 } Colour;

// For standard output: in colour only on a terminal, and not under NO_COLOR.
const char *coloured(Colour colour, const char *text);

// One line that is rewritten in place, if standard error is a terminal.
void progress_show(const char *text);
void progress_clear(void);
