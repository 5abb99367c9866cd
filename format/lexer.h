// The tokens of sources and certificates, and places in their text.
#pragma once

#include "term.h"
#include "text.h"

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_NAME,
    TOKEN_STRING, // the name of a file, in double quotes
    TOKEN_SIGN,   // punctuation, an operator or a reserved word
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *spelling; // of a name, interned; of a sign, the plain one among its spellings
    Term number;
    size_t start, end;
} Token;

// A text, or the first of a source's files. Offsets run on from one file to the next.
typedef struct Input {
    const char *name; // of the file, for messages
    Text text;        // decoded
    const char *path; // of an imported file: the key under which a certificate holds it
    size_t base;      // the offset of its start
    struct Input *next;
} Input;

typedef struct {
    const Input *input;
    Token token;
    size_t previous_end;
    size_t blame; // the offset that a failure is reported at
} Lexer;

// Fails at the first character that could mislead a reader, in a comment too.
void lexer_start(Lexer *lexer, const Input *input);
void lexer_seek(Lexer *lexer, size_t offset);
void lexer_advance(Lexer *lexer);

bool lexer_at(const Lexer *lexer, const char *spelling);
bool lexer_accept(Lexer *lexer, const char *spelling);
void lexer_expect(Lexer *lexer, const char *spelling);
_Noreturn void lexer_unexpected(Lexer *lexer, const char *wanted);

// The file that holds the offset, which becomes one within that file.
const Input *input_file(const Input *input, size_t *offset);
// "FILE:LINE:COLUMN"
char *input_place(const Input *input, size_t offset);
// "FILE:LINE:COLUMN: severity: message", then the line and a caret.
char *input_message(const Input *input, size_t offset, const char *severity, const char *message);
