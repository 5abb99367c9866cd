#include "lexer.h"

#include "bounds.h"
#include "comment.h"
#include "failure.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

// Each spelling, and the plain one. A spelling stands before those that it starts with.
static const char *const signs[][2] = {
    {"(", "("},      {")", ")"},      {",", ","},     {";", ";"},     {"{", "{"},    {"}", "}"},
    {"[", "["},      {"]", "]"},      {"+", "+"},     {"*", "*"},     {"/", "/"},    {"==", "="},
    {"=", "="},      {"<-$", "<-$"},  {"<->", "<->"}, {"<-", "<-"},   {"<$", "<-$"}, {"<=", "<="},
    {"<<", "<<"},    {">>", ">>"},    {"<", "<"},     {"->", "->"},   {"-", "-"},    {">=", ">="},
    {">", ">"},      {"|-", "|-"},    {"!=", "!="},   {"!", "not"},   {"%", "mod"},  {"^", "^"},
    {"&&", "and"},   {"&", "&"},      {"||", "or"},   {":=", "<-"},   {":", ":"},    {"..", ".."},
    {".", "."},      {"?", "?"},      {"←$", "<-$"},  {"←", "<-"},    {"≠", "!="},   {"≤", "<="},
    {"≥", ">="},     {"∧", "and"},    {"∨", "or"},    {"¬", "not"},   {"→", "->"},   {"↔", "<->"},
    {"∀", "forall"}, {"∃", "exists"}, {"⊤", "true"},  {"⊥", "false"}, {"×", "*"},    {"·", "*"},
    {"⋅", "*"},      {"∗", "*"},      {"−", "-"},     {"⊕", "xor"},   {"ℙ", "P"}};

static const char *const reserved[] = {"skip", "if",    "then",   "else",  "while", "do",
                                       "true", "false", "and",    "or",    "not",   "xor",
                                       "div",  "mod",   "forall", "exists"};

static bool starts_with(const char *text, const char *prefix) {
    return text[0] == prefix[0] && strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_';
}

static bool is_space(uint32_t character) {
    return character == ' ' || character == '\t' || character == '\n' || character == 0xa0 ||
           (character >= 0x2000 && character <= 0x200a) || character == 0x202f;
}

static size_t skip_space(Lexer *lexer, size_t at) {
    for (size_t width = 0;; at += width) {
        width = comment_length(lexer->input, at, &lexer->blame);
        if (!width && !is_space(text_character(lexer->input->text.bytes + at, &width)))
            return at;
    }
}

static Term digits_value(const char *digits, size_t length, int base) {
    REQUIRE(length <= MAX_DIGITS, "a number passes the limit of %d digits", MAX_DIGITS);
    if (base == 10 && length <= 18)
        return term_long(strtol(digits, NULL, 10));
    Text copy = {0};
    text_append(&copy, digits, length);
    mpz_t value;
    mpz_init_set_str(value, copy.bytes, base);
    Term number = term_mpz(value);
    mpz_clear(value);
    release(copy.bytes);
    return number;
}

static Term read_decimal(const char *text, size_t *width) {
    size_t at = strspn(text, DIGITS);
    Term value = digits_value(text, at, 10);
    size_t places = text[at] == '.' ? strspn(text + at + 1, DIGITS) : 0;
    if (places) {
        Term unit = TERM(POWER, term_long(10), term_long(-(long)places));
        value = TERM(ADD, value, TERM(MULTIPLY, digits_value(text + at + 1, places, 10), unit));
        at += 1 + places;
    }
    if (text[at] == 'e' || text[at] == 'E') {
        size_t first = at + 1 + (text[at + 1] == '-' || text[at + 1] == '+');
        size_t length = strspn(text + first, DIGITS);
        REQUIRE(length, "this number lacks the digits of its exponent, as in 1e-9");
        Term exponent = digits_value(text + first, length, 10);
        exponent = text[at + 1] == '-' ? TERM(NEGATE, exponent) : exponent;
        value = TERM(MULTIPLY, value, TERM(POWER, term_long(10), exponent));
        at = first + length;
    }
    REQUIRE(value->kind == NUMBER, "this power of ten passes the limit of %d bits",
            MAX_FOLDED_POWER_BITS);
    *width = at;
    return value;
}

static size_t read_number(Token *token, const char *text) {
    bool hexadecimal = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
    size_t width = hexadecimal ? 2 + strspn(text + 2, DIGITS "abcdefABCDEF") : 0;
    token->kind = TOKEN_NUMBER;
    token->number = width > 2 ? digits_value(text + 2, width - 2, 16) : read_decimal(text, &width);
    REQUIRE(!is_letter(text[width]), "a letter follows this number; write * to multiply");
    return width;
}

static size_t read_word(Token *token, const char *text) {
    size_t width = 0;
    while (is_letter(text[width]) || is_digit(text[width]) || text[width] == '@')
        width++;
    token->kind = TOKEN_NAME;
    token->spelling = name_intern(text, width);
    for (size_t i = 0; i < LENGTH(reserved); i++)
        if (text[0] == reserved[i][0] && strcmp(token->spelling, reserved[i]) == 0)
            token->kind = TOKEN_SIGN;
    return width;
}

static size_t read_string(Token *token, const char *text) {
    size_t length = strcspn(text + 1, "\"\n");
    REQUIRE(text[1 + length] == '"', "this '\"' is not closed on its line");
    token->kind = TOKEN_STRING;
    return length + 2;
}

static size_t read_sign(Token *token, const char *text) {
    REQUIRE(!starts_with(text, "−>"), "this arrow has a minus sign (U+2212) in it; write '->'");
    for (size_t i = 0; i < LENGTH(signs); i++) {
        if (starts_with(text, signs[i][0])) {
            token->kind = TOKEN_SIGN;
            token->spelling = signs[i][1];
            return strlen(signs[i][0]);
        }
    }
    REQUIRE(*text != '|', "a lone '|' is ambiguous; write 'or', or 'given' for a condition");
    size_t width = 0;
    uint32_t character = text_character(text, &width);
    REQUIRE(character != 0xad, "U+00AD is a soft hyphen, which may be invisible; remove it");
    REQUIRE(character < 0x2010 || character > 0x2015,
            "'%.*s' (U+%04X) is a typographic dash; write '-'", (int)width, text, character);
    fail("'%.*s' (U+%04X) has no meaning here; names consist of ASCII letters, digits and '_'",
         (int)width, text, character);
}

void lexer_seek(Lexer *lexer, size_t offset) {
    size_t blame = lexer->blame;
    Token token = {.start = skip_space(lexer, offset), .spelling = ""};
    const char *text = lexer->input->text.bytes + token.start;
    lexer->blame = token.end = token.start;
    if (is_digit(*text))
        token.end += read_number(&token, text);
    else if (*text == '"')
        token.end += read_string(&token, text);
    else if (*text)
        token.end +=
            is_letter(*text) || *text == '@' ? read_word(&token, text) : read_sign(&token, text);
    // A stray character that splits a word or an arrow is the fault, and not the part before it.
    size_t width = 0;
    uint32_t next = text_character(lexer->input->text.bytes + token.end, &width);
    lexer->blame = token.end;
    if (next >= 0x80 && !is_space(next))
        read_sign(&(Token){0}, lexer->input->text.bytes + token.end);
    *lexer = (Lexer){lexer->input, token, offset, blame};
}

void lexer_start(Lexer *lexer, const Input *input) {
    *lexer = (Lexer){.input = input};
    for (size_t width = 0; lexer->blame < input->text.length; lexer->blame += width)
        character_require_plain(text_character(input->text.bytes + lexer->blame, &width));
    lexer->blame = 0;
    lexer_seek(lexer, 0);
}

void lexer_advance(Lexer *lexer) {
    lexer_seek(lexer, lexer->token.end);
}

bool lexer_at(const Lexer *lexer, const char *spelling) {
    return lexer->token.spelling[0] == spelling[0] && strcmp(lexer->token.spelling, spelling) == 0;
}

bool lexer_accept(Lexer *lexer, const char *spelling) {
    bool found = lexer_at(lexer, spelling);
    if (found)
        lexer_advance(lexer);
    return found;
}

void lexer_unexpected(Lexer *lexer, const char *wanted) {
    Token token = lexer->token;
    lexer->blame = token.kind == TOKEN_END ? lexer->previous_end : token.start;
    REQUIRE(token.kind != TOKEN_END, "expected %s, but the text ends here", wanted);
    fail("expected %s, but found '%.*s'", wanted,
         (int)(token.end - token.start < 40 ? token.end - token.start : 40),
         lexer->input->text.bytes + token.start);
}

void lexer_expect(Lexer *lexer, const char *spelling) {
    if (!lexer_accept(lexer, spelling))
        lexer_unexpected(lexer, formatted("'%s'", spelling));
}

static bool starts_character(char byte) {
    return ((unsigned char)byte & 0xc0) != 0x80;
}

const Input *input_file(const Input *input, size_t *offset) {
    while (input->next && *offset >= input->next->base)
        input = input->next;
    *offset -= input->base;
    return input;
}

char *input_place(const Input *input, size_t offset) {
    input = input_file(input, &offset);
    size_t line = 1, column = 1;
    for (size_t at = 0; at < offset; at++) {
        line += input->text.bytes[at] == '\n';
        column =
            input->text.bytes[at] == '\n' ? 1 : column + starts_character(input->text.bytes[at]);
    }
    return formatted("%s:%zu:%zu", text_for_line(input->name), line, column);
}

char *input_message(const Input *input, size_t offset, const char *severity, const char *message) {
    enum { CONTEXT = 100 }; // bytes shown on each side of the place
    const char *place = input_place(input, offset);
    const char *text = input_file(input, &offset)->text.bytes;
    size_t start = offset, end = offset;
    while (start && text[start - 1] != '\n' &&
           (offset - start < CONTEXT || !starts_character(text[start])))
        start--;
    while (text[end] && text[end] != '\n' &&
           (end - offset < CONTEXT || !starts_character(text[end])))
        end++;
    Text result = {0};
    text_format(&result, "%s: %s: %s\n  %.*s\n  ", place, severity, message, (int)(end - start),
                text + start);
    for (size_t at = start; at < offset; at++)
        text_add(&result, text[at] == '\t' ? "\t" : starts_character(text[at]) ? " " : "");
    return text_for_terminal(formatted("%s^", result.bytes));
}
