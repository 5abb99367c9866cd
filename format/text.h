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

// To UTF-8 with LF line ends, from UTF-8 or UTF-16. A byte that is not UTF-8 is Windows-1252.
Text text_decode(const char *bytes, size_t length);

bool text_is_utf32(const char *bytes, size_t length);
#define SAVED_AS_UTF32 "this file is in UTF-32; save it as UTF-8"

// The character at `bytes`, which end with NUL. `width` gets its length.
uint32_t text_character(const char *bytes, size_t *width);

typedef uint32_t CharacterRange[2]; // the first and the last
bool character_is_in(uint32_t character, const CharacterRange *ascending, size_t count);

// Fails for controls, and for marks that reorder, break or split unseen.
void character_require_plain(uint32_t character);

// Fails at the first such character in a file, a lone CR included, and leaves its place.
void text_require_plain(const char *bytes, size_t length, size_t *line, size_t *column);

// Copies with those characters escaped. They differ in which line breaks they escape too.
char *text_for_line(const char *string);     // all: for a name
char *text_for_terminal(const char *string); // none
char *text_for_json(const char *string);     // all; with its quotes
