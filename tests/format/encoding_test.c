// Sources as people save them, and text that looks like other text.
#include "comment.h"
#include "reading.h"

#include <errno.h>
#include <iconv.h>

TestSuite(encoding, .init = start_test, .timeout = 60);

static const char clean[] = "# a comment\nconst N = 2 * 3;\ntheorem t: { not X = 0 }\n"
                            "X <- X - N # more\n{ X != -6 }\n";

static Text encoded(const char *text, const char *encoding) {
    size_t left = strlen(text), capacity = 4 * left + 4, room = capacity;
    char *bytes = allocate(capacity, 1), *in = (char *)text, *out = bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    cr_assert(iconv(converter, &in, &left, &out, &room) == 0);
    iconv_close(converter);
    return (Text){bytes, capacity - room, capacity};
}

static char *replaced(const char *text, char from, const char *to) {
    Text result = {0};
    for (; *text; text++)
        text_append(&result, *text == from ? to : text, *text == from ? strlen(to) : 1);
    return result.bytes;
}

static void expect_as_clean(Text bytes) {
    const Source *source = source_of_bytes(bytes.bytes, bytes.length);
    cr_assert(source->theorems.count == 1, "%s", source->input.text.bytes);
    cr_expect(same_statement(source->theorems.items, theorem_of(clean)));
}

Test(encoding, marks_widths_and_line_ends_change_neither_statements_nor_places) {
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    static const char *const ends[] = {"\n", "\r\n", "\r"};
    for (size_t i = 0; i < LENGTH(encodings) * LENGTH(ends) * 2; i++) {
        const char *encoding = encodings[i % 3], *mark = i / 9 ? "\ufeff" : "";
        char *text = formatted("%s%s", mark, replaced(clean, '\n', ends[i / 3 % 3]));
        Text good = encoded(text, encoding);
        expect_as_clean(good);
        cr_expect_str_eq(text_decode(good.bytes, good.length).bytes, clean);
        Text bad = encoded(formatted("%s/* 🎲 ≤ */ $", text), encoding);
        EXPECT_CONTAINS(bytes_refusal(bad.bytes, bad.length), "f.phl:6:11: ");
    }
}

Test(encoding, a_lone_cr_among_other_line_ends_hides_nothing) {
    EXPECT_CONTAINS(refusal("# a\n# b\rconst A = 1;\n"), "f.phl:2:4: error: U+000D ");
    EXPECT_CONTAINS(refusal("const A = 1;\r# shown over it\r\n\r\n"), "f.phl:1:13: error: U+000D ");
    expect_as_clean(encoded(formatted("%s\n", replaced(clean, '\n', "\r")), "UTF-8"));
}

Test(encoding, spaces_and_signs_from_a_typeset_page) {
    static const char *const spaces[] = {"\t", "\u00a0", "\u2009", "\u202f"};
    for (size_t i = 0; i < LENGTH(spaces); i++)
        expect_as_clean(encoded(replaced(clean, ' ', spaces[i]), "UTF-8"));
    expect_as_clean(encoded("theorem t: { ¬X = 0 } X ← X − 2 ∗ 3 { X ≠ −2 ⋅ 3 }", "UTF-8"));
}

Test(encoding, code_pages) {
    const char *text = "# café\ntheorem t: { ¬X = 0 } X <- X - 2 × 3 { X != -6 } # naïve";
    expect_as_clean(encoded(text, "ISO-8859-1"));
    expect_as_clean(encoded(formatted("# “so” … and\n%s", text), "CP1252"));
}

Test(encoding, windows_1252_keeps_its_characters) {
    const char *text = "# €‚ƒ„…†‡ˆ‰Š‹ŒŽ ‘’“”•–—˜™š›œžŸ é";
    Text bytes = encoded(text, "CP1252");
    cr_expect_str_eq(text_decode(bytes.bytes, bytes.length).bytes, text);
}

Test(encoding, what_is_not_text_is_called_by_its_name) {
    static const char *const encodings[] = {"UTF-32", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < 2 * LENGTH(encodings); i++) {
        Text bytes = encoded(formatted("%s%s", i % 2 ? "\ufeff" : "", clean), encodings[i / 2]);
        EXPECT_CONTAINS(bytes_refusal(bytes.bytes, bytes.length),
                        "1:1: error: this file is in UTF-32");
    }
    EXPECT_CONTAINS(bytes_refusal(allocate(65, 1), 64), "1:1: error: U+0000 is a zero byte");
    EXPECT_CONTAINS(refusal("# a\n\f\n"), "2:1: error: U+000C is a form feed");
}

// `marked` has @ before each place that is to be warned of.
static void expect_warnings(const char *marked) {
    const Source *source = source_of(replaced(marked, '@', ""));
    Warnings warnings = comment_warnings(&source->input);
    size_t count = 0;
    for (const char *mark = marked; (mark = strchr(mark, '@')); mark++, count++)
        cr_expect(count < warnings.count &&
                      warnings.items[count].offset == (size_t)(mark - marked) - count,
                  "%s", marked);
    cr_expect(warnings.count == count, "%s", marked);
}

Test(encoding, what_is_not_known_to_differ_from_a_comment_end_is_warned_of) {
    expect_warnings("theorem t: { X = 1 /* sign *@Ⳇ and X = 42 /* value */ } skip { true }");
    expect_warnings("/* a *@ノ b */ /* a *@丿 b */ /* ✻@/ */ /* ⋆@〳 */ /* *\u200a@Ⳇ */");
    expect_warnings("/* *@\u200dⳆ */ /* ✻\ufe0f@/ */ /* *\u0301@𝘐 */");
}

Test(encoding, right_to_left_text_beside_code_is_warned_of) {
    expect_warnings("const A =\n1 - 2 # @א\n;");
    expect_warnings("const A =\n1 - 2 // a @ب\n; const B =\n1 - 2 /* @א */\n;");
    expect_warnings("/*\n@א /* \n const A = 1; # */");
    expect_warnings("# שלום\n  // שלום\n/* שלום */\nconst A = 1; /* a\nשלום */\n");
}

Test(encoding, ordinary_comments_are_silent) {
    expect_warnings("/* café, naïve/e\u0301/ü, 2*π/ε, n*√2 ≤ ∑ x² ∈ ℤ/ℕ, a∗b, “so” — ⌈𝔼⌉ */");
    expect_warnings("/** 中文注释，*注意* ノード/キー 한국어 да/нет हिन्दी 🎲**/ # *Ⳇ ✻/");
}

Test(encoding, broken_sequences_neither_end_a_comment_nor_swallow_its_end) {
    static const char *const sequences[] = {
        "\xc0\x8a", "\xe0\x80\x8a", "\xed\xa0\x80", "\xf4\x90\x80\x80",
        "\xe2\x80", "\xf0",         "\xff",         "\x85"};
    for (size_t i = 0; i < LENGTH(sequences); i++) {
        char *text = formatted("#%s $ %s\n%s#%s", sequences[i], sequences[i], clean, sequences[i]);
        expect_as_clean((Text){text, strlen(text), 0});
    }
    Text half = encoded(formatted("%s# 🎲", clean), "UTF-16LE");
    for (int cut = 0; cut < 3; cut++) {
        half.bytes[--half.length] = '\0';
        expect_as_clean(half);
    }
}

Test(encoding, misleading_characters_are_refused_even_in_comments_and_never_echoed) {
    static const uint32_t codes[] = {0x08,   0x0b,   0x0c,   0x1b,   0x7f,   0x85,   0x61c, 0x200b,
                                     0x200f, 0x2028, 0x2029, 0x202a, 0x202e, 0x2060, 0x2067};
    for (size_t i = 0; i < LENGTH(codes); i++) {
        const char bytes[] = {'#', 0, ' ', 0, (char)(codes[i] & 0xff), (char)(codes[i] >> 8), 0};
        const char *message = bytes_refusal(bytes, sizeof bytes - 1);
        EXPECT_CONTAINS(message, formatted("f.phl:1:3: error: U+%04X ", codes[i]));
        EXPECT_CONTAINS(message, formatted("\n  # \\u%04x\n", codes[i]));
    }
    EXPECT_CONTAINS(bytes_refusal("# ab\0\ntheorem", 13), "f.phl:1:5: error: U+0000");
}

Test(encoding, text_stays_text_in_json_and_on_a_terminal) {
    cr_expect_str_eq(text_for_json("a\"\\\n\t\x1b≤\xe9"), "\"a\\\"\\\\\\n\\u0009\\u001b≤é\"");
    cr_expect_str_eq(text_for_terminal("a\"\n\t\x1b[2J\r"), "a\"\n\t\\u001b[2J\\u000d");
    cr_expect_str_eq(text_for_line("a\nb\n  c\r"), "a\\nb\\n  c\\u000d");
}

Test(encoding, files_are_loaded_whole_or_not_at_all) {
    char *folder = temporary_folder(), *path = write_bytes(folder, "a", "a\0b", 3);
    Text text = {0}, empty = {0};
    cr_expect(text_load(&text, path, 3) == 0 && text.length == 3);
    cr_expect(text_load(&empty, write_file(folder, "empty", ""), 3) == 0);
    cr_expect_str_eq(empty.bytes, "");
    cr_expect(text_load(&(Text){0}, path, 2) == EFBIG);
    cr_expect(text_load(&(Text){0}, "/dev/zero", 1 << 20) == EFBIG);
    cr_expect(text_load(&(Text){0}, folder, 3) == EISDIR);
    cr_expect(text_load(&(Text){0}, formatted("%s/none", folder), 3) == ENOENT);
}
