#include "comment.h"

#include "failure.h"

#include <string.h>

enum { MOST_WARNINGS = 20 };

// Whether one of the characters in `set` stands at `text`.
static bool is_among(const char *text, const char *set) {
    size_t width = 0;
    uint32_t character = text_character(text, &width);
    while (*set && text_character(set, &width) != character)
        set += width;
    return *set;
}

// Text after what only looks like the end of a comment would seem to be part of the source.
static void require_one_comment(const char *text, size_t at, size_t end, size_t *blame) {
    bool after_star = false; // with nothing since but characters that may be invisible
    for (size_t width = 0; at < end; at += width) {
        *blame = at;
        REQUIRE(!after_star || !is_among(text + at, "/⁄∕⧸／╱⟋᜵"),
                "this looks like the end of the comment, but is not; write */");
        uint32_t code = text_character(text + at, &width);
        after_star &= code >= 0x80 && (code < 0x391 || code > 0x3c9); // Greek letters are visible
        after_star |= is_among(text + at, "*∗⁎＊﹡٭✱");
    }
}

static bool runs_leftwards(uint32_t code) {
    static const CharacterRange scripts[] = {
        {0x590, 0x8ff}, {0xfb1d, 0xfdff}, {0xfe70, 0xfefe}, {0x10800, 0x10fff}, {0x1e800, 0x1efff}};
    return character_is_in(code, scripts, LENGTH(scripts));
}

// After a Hebrew or an Arabic letter, `1 - 2` is shown as `2 - 1`, even beyond the comment's end.
static void require_no_reversal(const char *text, size_t at, size_t end, size_t *blame) {
    char next = text[end + strspn(text + end, " \t")];
    for (size_t width = 0, back = end; next && next != '\n' && back > at && text[back] != '\n';) {
        *blame = --back;
        REQUIRE(!runs_leftwards(text_character(text + back, &width)),
                "this letter can reverse how the rest of the line is shown; end the line after */");
    }
}

size_t comment_length(const Input *input, size_t at, size_t *blame) {
    const char *text = input->text.bytes;
    if (text[at] == '#' || (text[at] == '/' && text[at + 1] == '/'))
        return strcspn(text + at, "\n");
    if (text[at] != '/' || text[at + 1] != '*')
        return 0;
    const char *end = strstr(text + at + 2, "*/");
    *blame = at;
    REQUIRE(end, "this comment has no end; close it with */");
    require_one_comment(text, at + 2, (size_t)(end - text), blame);
    require_no_reversal(text, at, (size_t)(end - text) + 2, blame);
    return (size_t)(end - text) + 2 - at;
}

// What is known to be visible, and to look like neither a star nor a slash.
static bool is_familiar(uint32_t code) {
    static const CharacterRange known[] = {
        {0, ')'},         {'+', '.'},       {'0', 0xac},      {0xae, 0x24f},    // Latin
        {0x386, 0x3f5},   {0x400, 0x481},   {0x5d0, 0x5ea},   {0x621, 0x64a},   // Greek to Arabic
        {0x900, 0x97f},   {0xe01, 0xe4e},   {0x1e00, 0x1fff},                   // Devanagari, Thai
        {0x2010, 0x2026}, {0x2032, 0x2034}, {0x2070, 0x209c}, {0x2102, 0x2138}, // marks, indices
        {0x2190, 0x2214}, {0x2218, 0x22c5}, {0x2308, 0x230b}, {0x27e6, 0x27ff}, // mathematics
        {0x3000, 0x3002}, {0x3005, 0x3011}, {0x3041, 0x3096}, {0x30a1, 0x30cd}, // kana, but ノ
        {0x30cf, 0x30fc}, {0x4e00, 0x4e3e}, {0x4e40, 0x9fff}, {0xac00, 0xd7a3}, // Han, but 丿
        {0xff01, 0xff09}, {0xff0b, 0xff0e}, {0xff10, 0xff5e}, {0x1d400, 0x1d56b}, // wide, styled
    };
    return character_is_in(code, known, LENGTH(known));
}

// Accents, thin spaces and selectors of a style: they neither make a pair nor part one.
static bool is_slight(uint32_t code) {
    static const CharacterRange slight[] = {
        {0x300, 0x333}, {0x2000, 0x200a}, {0x202f, 0x202f}, {0xfe00, 0xfe0f}};
    return character_is_in(code, slight, LENGTH(slight));
}

// The first doubt about the comment from `start` to `end`. It has no text if there is none.
static Warning find_doubt(const char *text, size_t start, size_t end, bool beside_code) {
    bool block = text[start + 1] == '*' && text[start] == '/', may_be_star = false;
    // Shown from right to left, the start of a comment within this one is an end.
    bool mirrored = block && memmem(text + start + 2, end - start - 3, "/*", 2);
    for (size_t width = 0, at = start + (block ? 2 : 1); at < end - (block ? 2 : 0); at += width) {
        uint32_t code = text_character(text + at, &width);
        beside_code &= code != '\n';
        if (runs_leftwards(code) && (beside_code || mirrored))
            return (Warning){at, "this letter can reverse how its line is shown; put right-to-left "
                                 "text in a # comment on a line of its own"};
        if (!block || is_slight(code))
            continue;
        if (may_be_star && code != '*' && !is_familiar(code))
            return (Warning){at, formatted("U+%04X and the sign before it may look like the end of "
                                           "the comment, which goes on; use a # comment",
                                           code)};
        may_be_star = code != '/' && !is_familiar(code);
    }
    return (Warning){0};
}

static void add_warnings(Warnings *warnings, const Input *input) {
    const char *text = input->text.bytes;
    bool beside_code = false;
    for (size_t at = 0, width = 0, blame = 0; text[at] && warnings->count < MOST_WARNINGS;
         at += width ? width : 1) {
        width = comment_length(input, at, &blame);
        Warning doubt = width ? find_doubt(text, at, at + width, beside_code) : (Warning){0};
        doubt.offset += input->base;
        if (doubt.text)
            PUSH(*warnings, doubt);
        beside_code = text[at] != '\n' && (beside_code || (!width && !strchr(" \t", text[at])));
        width = text[at] == '"' ? strcspn(text + at + 1, "\"") + 2 : width; // a file's name
    }
}

Warnings comment_warnings(const Input *input) {
    Warnings warnings = {0};
    for (; input; input = input->next)
        add_warnings(&warnings, input);
    return warnings;
}
