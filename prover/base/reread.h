// Reads a source again from the texts that it holds, after some of them were changed.
#pragma once

#include "source.h"

// A copy of the list of a source's files, whose texts the caller may replace.
Input *files_copy(const Source *source);

// Opens no file. Fails as `source_read` does.
Source *source_of_files(const Input *files);
