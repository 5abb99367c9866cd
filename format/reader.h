// Reads expressions and commands, with names expanded. SPEC.md has the grammar.
#pragma once

#include "lexer.h"

// What a name stands for: a function symbol, or a term with `arity` loose bound variables.
typedef struct {
    Symbol *function;
    Term term;
    size_t arity;
} Meaning;

typedef struct Scope {
    Map meanings;
    const struct Scope *outer;
} Scope;

typedef enum { HINT_INVARIANT, HINT_PRETERM, HINT_RANK, HINT_VARIANT, HINT_NONE } HintKind;

// Hints stand beside the terms, not in them. Each loop also has one HINT_NONE, for its place.
typedef struct {
    HintKind kind;
    Term loop, term;
    size_t offset;
} Hint;

typedef struct {
    Lexer lexer;
    Scope *scope;
    bool in_certificate; // allows sums, preterms and witnesses
    Terms *holes;        // where `?` is allowed, collects them
    LIST(Hint) hints;
    size_t nesting;
    size_t free_state; // one more than the offset of the first program variable outside P(…)
} Reader;

const Meaning *scope_find(const Scope *scope, const char *name);
void scope_declare(Scope *scope, const char *name, Meaning meaning);

// Runs `read` on all of the input. A failure is passed on with its place, line and caret.
void reader_run(Reader *reader, const Input *input, void (*read)(Reader *, void *), void *result);

// Counts one level of nesting in or out.
void reader_enter(Reader *reader);
void reader_leave(Reader *reader);

// Reads a formula or a number with the names as bound variables, the last one innermost.
typedef LIST(const char *) Names;
Term read_bound(Reader *reader, Names names);

Term read_any(Reader *reader);
Term read_sort(Reader *reader, Sort sort);
Term read_operand(Reader *reader); // a number, up to the next comparison
Term read_primary(Reader *reader);
Term read_command(Reader *reader);

// Fails if `term`, which is called `what` and starts at `offset`, has one of the traits.
void reader_forbid(Reader *reader, Term term, size_t offset, unsigned traits, const char *what);

// Builds a term, and refuses what a source must not say, such as a closed zero divisor.
Term reader_make(Reader *reader, Kind kind, size_t count, const Term *args);

// The plain spelling of an operator or a built-in function, or NULL.
const char *kind_spelling(Kind kind);
