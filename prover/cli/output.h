// Files that are written whole or not at all.
#pragma once

#include "source.h"

// From now on, an interrupt or a lack of memory ends the process with a message, and leaves no
// unfinished file.
void output_guard(void);
// False, with a message, if standard output could not be written.
bool output_finish(void);

// Whether `path` is standard output: "-", /dev/stdout, or the file to which that is redirected.
bool output_is_standard(const char *path);
// Fails now if `path` plainly cannot be written later.
void output_require_writable(const char *path);
// Fails if writing `path` would change the file `input`, which is standard input for "-". If that
// is a pipe, a file counts as the input if it holds the `content` that was read, which may be
// empty.
void output_require_apart(const char *path, const char *input, Text content);
// The same for each file that the optional source imports.
void output_require_apart_from_imports(const char *path, const Source *source);
// Replaces the file in one step, or fails and leaves it as it was. Links are followed. A device, a
// pipe or an open descriptor is written to, and not replaced.
void output_write(const char *path, Text text);
