// YAML scalars that every library, of version 1.1 or 1.2, reads as the same text.
#pragma once

#include "text.h"

// One line of the source language, which has no quotes. It is bare only if it is a harmless word.
void scalar_add(Text *text, const char *string);
// The same, as a key in braces, however long it is.
void scalar_add_key(Text *text, const char *string);

// Any one line, as a key that starts a line and is indented by `margin`, up to where its value
// starts.
void scalar_add_block_key(Text *text, const char *string, int margin);

// Any text, as the value of a key that is indented by `margin`, up to the end of its last line.
void scalar_add_block(Text *text, Text block, int margin);
