#include "text.h"

#include "failure.h"
#include "memory.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { REPLACEMENT = 0xfffd, BYTE_ORDER_MARK = 0xfeff };

static void reserve(Text *text, size_t extra) {
    if (text->length + extra >= text->capacity) {
        text->capacity = 2 * text->length + extra + 16;
        text->bytes = reallocate(text->bytes, text->capacity, 1);
    }
}

void text_append(Text *text, const char *bytes, size_t length) {
    reserve(text, length);
    memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(Text *text, const char *string) {
    text_append(text, string, strlen(string));
}

void text_vformat(Text *text, const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    int needed = vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    size_t length = needed > 0 ? (size_t)needed : 0;
    reserve(text, length);
    vsnprintf(text->bytes + text->length, length + 1, format, arguments);
    text->length += length;
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(text, format, arguments);
    va_end(arguments);
}

char *formatted(const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    return text.bytes;
}

int text_load(Text *text, const char *path, size_t limit) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return errno;
    char chunk[1 << 16];
    do
        text_append(text, chunk, fread(chunk, 1, sizeof chunk, file));
    while (!feof(file) && !ferror(file) && text->length <= limit);
    int error = ferror(file) ? errno : text->length > limit ? EFBIG : 0;
    fclose(file);
    return error;
}

// A byte that is not UTF-8. From 0xa0 on, Windows-1252 agrees with Latin-1 and with Unicode.
static uint32_t windows_1252(uint32_t byte) {
    static const uint16_t from_0x80[] = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd"
                                        u"\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    return byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}

uint32_t text_character(const char *bytes, size_t *width) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    uint32_t lead = (unsigned char)bytes[0];
    *width = 1;
    if (lead < 0x80)
        return lead;
    size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2, read = 1;
    uint32_t character = lead & (0x7fU >> length);
    while (read < length && ((unsigned char)bytes[read] & 0xc0) == 0x80)
        character = character << 6 | ((unsigned char)bytes[read++] & 0x3f);
    bool surrogate = character >= 0xd800 && character < 0xe000;
    if (lead < 0xc0 || lead > 0xf4 || read < length || character < least[length] || surrogate ||
        character > 0x10ffff)
        return windows_1252(lead);
    *width = length;
    return character;
}

static void add_character(Text *text, uint32_t character) {
    static const uint32_t leads[] = {0, 0, 0xc0, 0xe0, 0xf0};
    size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    char bytes[4];
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3f));
    bytes[0] = (char)(leads[length] | character);
    text_append(text, bytes, length);
}

static uint32_t utf16_unit(const char *bytes, bool big_endian) {
    return (uint32_t)(unsigned char)bytes[!big_endian] << 8 | (unsigned char)bytes[big_endian];
}

static uint32_t utf16_character(const char *bytes, size_t left, bool big_endian, size_t *width) {
    *width = 2;
    uint32_t high = left >= 2 ? utf16_unit(bytes, big_endian) : REPLACEMENT;
    if (high < 0xd800 || high >= 0xe000)
        return high;
    uint32_t low = left >= 4 ? utf16_unit(bytes + 2, big_endian) : 0;
    if (high >= 0xdc00 || low < 0xdc00 || low >= 0xe000)
        return REPLACEMENT;
    *width = 4;
    return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

// Without a byte-order mark, UTF-16 shows in the zero byte of its first two characters.
static bool is_utf16(const char *bytes, size_t length, bool big_endian) {
    return (length >= 2 && utf16_unit(bytes, big_endian) == BYTE_ORDER_MARK) ||
           (length >= 4 && !bytes[!big_endian] && !bytes[2 + !big_endian] && bytes[big_endian]);
}

// The character at `*at` in a file. Moves past it. CRLF counts as LF.
static inline uint32_t next_character(const char *bytes, size_t length, size_t *at) {
    bool big_endian = is_utf16(bytes, length, true),
         wide = big_endian || is_utf16(bytes, length, false);
    size_t width = 0;
    uint32_t character = wide ? utf16_character(bytes + *at, length - *at, big_endian, &width)
                              : text_character(bytes + *at, &width);
    *at += width;
    bool crlf = character == '\r' && *at + width <= length &&
                (wide ? utf16_unit(bytes + *at, big_endian) == '\n' : bytes[*at] == '\n');
    *at += crlf ? width : 0;
    return crlf ? '\n' : character;
}

Text text_decode(const char *bytes, size_t length) {
    Text text = {0};
    text_add(&text, "");
    for (size_t at = 0; at < length;) {
        uint32_t character = next_character(bytes, length, &at);
        if (character != BYTE_ORDER_MARK || text.length)
            add_character(&text, character);
    }
    // Among lines that end in LF, a lone CR may be shown as no line end. It stays, and is refused.
    bool has_lines = text.length && memchr(text.bytes, '\n', text.length - 1);
    for (size_t at = 0; !has_lines && at < text.length; at++)
        if (text.bytes[at] == '\r')
            text.bytes[at] = '\n';
    return text;
}

bool character_is_in(uint32_t character, const CharacterRange *ranges, size_t count) {
    for (size_t i = 0; i < count && character >= ranges[i][0]; i++)
        if (character <= ranges[i][1])
            return true;
    return false;
}

// Controls, and marks that reorder, break or split unseen: they make text look like other text.
static bool character_misleads(uint32_t character) {
    static const CharacterRange ranges[] = {{0, 8},           {0xb, 0x1f},      {0x7f, 0x9f},
                                            {0x61c, 0x61c},   {0x200b, 0x200b}, {0x200e, 0x200f},
                                            {0x2028, 0x202e}, {0x2060, 0x2069}, {0xfffe, 0xffff}};
    return (character < ' ' || character > '~') &&
           character_is_in(character, ranges, LENGTH(ranges));
}

void character_require_plain(uint32_t character) {
    REQUIRE(character, "U+0000 is a zero byte (NUL): this file is not text, or is damaged");
    REQUIRE(character != '\f', "U+000C is a form feed, which breaks a page; remove this character");
    REQUIRE(!character_misleads(character), "U+%04X can make text look like other text; %s",
            character,
            character == '\r' ? "end lines with LF or CRLF, not CR" : "remove this character");
}

bool text_is_utf32(const char *bytes, size_t length) {
    const char *start = length >= 4 ? bytes : "text";
    return memcmp(start, "\xff\xfe\0\0", 4) == 0 || memcmp(start, "\0\0\xfe\xff", 4) == 0 ||
           (!start[1] && !start[2] && !start[0] != !start[3]);
}

void text_require_plain(const char *bytes, size_t length, size_t *line, size_t *column) {
    *line = *column = 1;
    REQUIRE(!text_is_utf32(bytes, length), SAVED_AS_UTF32);
    bool wide = is_utf16(bytes, length, true) || is_utf16(bytes, length, false);
    for (size_t at = 0; at < length;) {
        for (; !wide && at < length && bytes[at] >= ' ' && bytes[at] <= '~'; at++)
            ++*column;
        if (at == length)
            return;
        uint32_t character = next_character(bytes, length, &at);
        character_require_plain(character);
        *line += character == '\n';
        *column = character == '\n' ? 1 : *column + 1;
    }
}

static char *escaped(const char *string, bool keeps_lines, bool json) {
    Text text = {0};
    text_add(&text, json ? "\"" : "");
    for (size_t width = 0; *string; string += width) {
        uint32_t character = text_character(string, &width);
        if (character == '\n' && !keeps_lines)
            text_add(&text, "\\n");
        else if (json && (character == '"' || character == '\\'))
            text_format(&text, "\\%c", *string);
        else if (character_misleads(character) || (json && character == '\t'))
            text_format(&text, "\\u%04x", character);
        else
            add_character(&text, character);
    }
    text_add(&text, json ? "\"" : "");
    return text.bytes;
}

char *text_for_line(const char *string) {
    return escaped(string, false, false);
}

char *text_for_terminal(const char *string) {
    return escaped(string, true, false);
}

char *text_for_json(const char *string) {
    return escaped(string, false, true);
}
