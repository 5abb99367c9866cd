// Reads expressions and commands, with names expanded. SPEC.md has the grammar.
#pragma once

#include "lexer.h"

// A call gives the arguments to the formals and 0 to the locals, and runs the body.
typedef struct {
    Terms variables; // the formals, and then the locals
    size_t arity;
    Term body, result; // each is optional
    bool is_whole;     // its declaration has been read to the end
} Procedure;

// What a name stands for: a function symbol, a procedure, or a term with `arity` loose bound
// variables.
typedef struct {
    Symbol *function;
    Term term;
    size_t arity;
    const Procedure *procedure;
    bool assignable; // the term is the program variable or the array of this name
} Meaning;

typedef struct Scope {
    Map meanings;
    const struct Scope *outer;
} Scope;

typedef enum {
    HINT_INVARIANT,
    HINT_PRETERM,
    HINT_RANK,
    HINT_VARIANT,
    HINT_NONE,
    HINT_ASSERT
} HintKind;

// Hints stand beside the terms, not in them. Each loop also has one HINT_NONE, for its place.
typedef struct {
    HintKind kind;
    Term loop, term;
    size_t offset;
    Term after; // of an `assert`, which has no loop: the command before it in its block, if any
    const char *theorem; // optional: the one in which it stands
} Hint;

typedef struct {
    Lexer lexer;
    Scope *scope;
    bool in_certificate; // allows sums, preterms and witnesses
    Terms *holes;        // where `?` is allowed, collects them
    LIST(Hint) hints;
    const char *theorem; // optional: the one being read
    size_t nesting;
    size_t free_state; // one more than the offset of the first program variable outside P(…)
} Reader;

const Meaning *scope_find(const Scope *scope, const char *name);
void scope_declare(Scope *scope, const char *name, Meaning meaning);
// A name that is not declared becomes a program variable.
const Meaning *scope_use(Scope *scope, const char *name);

// Gives the names to these variables until `scope_unbind`, which takes the result.
typedef LIST(const char *) Names;
const Meaning **scope_bind(Scope *scope, Names names, const Term *variables);
void scope_unbind(Scope *scope, Names names, const Meaning **hidden);

// The program variable `owner@name`, which no source can spell.
Term hidden_variable(const char *owner, const char *name);

// Runs `read` on all of the input. A failure is passed on with its place, line and caret.
void reader_run(Reader *reader, const Input *input, void (*read)(Reader *, void *), void *result);

// Counts one level of nesting in or out.
void reader_enter(Reader *reader);
void reader_leave(Reader *reader);

// Reads a formula or a number with the names as bound variables, the last one innermost.
Term read_bound(Reader *reader, Names names);
Term certificate_term(Scope *scope, Input input, Names names); // the same, of a whole text

const char *read_name(Reader *reader);
Names read_names(Reader *reader); // with commas between
Term read_any(Reader *reader);
Term read_sort(Reader *reader, Sort sort);
Term read_operand(Reader *reader); // a number, up to the next comparison
Term read_primary(Reader *reader);
Terms read_call_arguments(Reader *reader);      // none if no `(` follows
Terms read_indices(Reader *reader, Term array); // after the `[`; the array comes first in the list

Term read_command(Reader *reader);
Term read_enclosed(Reader *reader, const char *open, const char *close); // a command
Term read_block(Reader *reader, const char *last); // a command, up to that optional keyword
Term read_assignment(Reader *reader);              // any command that starts with a name
Term sequence_of(Terms *commands);                 // releases the list; `skip` for none

// A term within a command, which reads the state and the parameters, and nothing else.
enum { NOT_IN_PROGRAMS = READS_MEASURE | HAS_PRETERM | READS_AUXILIARY | READS_LOCAL };
Term read_part(Reader *reader, Sort sort, unsigned forbidden, const char *what);
Term read_integer_part(Reader *reader);

// Whether a command starts with this word, and no variable, array or program of that name is meant.
bool at_keyword(const Reader *reader, const char *word);
bool accept_new_word(Reader *reader, const char *word); // one that the first format lacks
bool at_operator(const Lexer *lexer);
#define CALL_IN_EXPRESSION                                                                         \
    "a call of '%s' is a command, and no part of an expression; assign its result first"

// Reads one declaration that is neither a theorem nor an import. False if none starts here.
bool read_declaration(Reader *reader);

// A `fun`, and the formula of a column, read nothing but their arguments.
enum { NOT_IN_FUNCTIONS = READS_STATE | READS_MEASURE | READS_PARAMETER | READS_AUXILIARY };

// Fails if `term`, which is called `what` and starts at `offset`, has one of the traits.
void reader_forbid(Reader *reader, Term term, size_t offset, unsigned traits, const char *what);

// Builds a term, and refuses what a source must not say, such as a closed zero divisor.
Term reader_make(Reader *reader, Kind kind, size_t count, const Term *args);

// The plain spelling of an operator or a built-in function.
const char *kind_spelling(Kind kind);
