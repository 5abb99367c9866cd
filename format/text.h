// Growable text, files, and the decoding of sources. Results belong to the caller.
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// `bytes` ends with NUL once anything has been added. A zeroed Text is empty.
typedef struct {
    char *bytes;
    size_t length, capacity;
} Text;

void text_append(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_vformat(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
void text_format(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *formatted(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Reads a file of at most `limit` bytes. Returns 0, or the `errno` of what went wrong.
int text_load(Text *text, const char *path, size_t limit);

// To UTF-8 with LF line ends, from UTF-8 or UTF-16. A byte that is not UTF-8 is read as Latin-1.
Text text_decode(const char *bytes, size_t length);

// The character at `bytes`, which end with NUL. `width` gets its length.
uint32_t text_character(const char *bytes, size_t *width);

// Controls, and marks that reorder, break or split unseen: they make text look like other text.
bool character_misleads(uint32_t character);
#define MISLEADING_CHARACTER "U+%04X can make text look like other text; remove this character"

// Fails at the first such character in a file, a lone CR included, and leaves its place.
void text_require_plain(const char *bytes, size_t length, size_t *line, size_t *column);

// A copy for a terminal, or a JSON string with its quotes. Misleading characters are escaped.
char *text_for_terminal(const char *string);
char *text_for_json(const char *string);
