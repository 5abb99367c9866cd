// Names, and what they stand for. Both live until `terms_forget`.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef const struct TermNode *Term;

// An integer may stand wherever a real may.
typedef enum { SORT_INTEGER, SORT_REAL, SORT_FORMULA, SORT_COMMAND, SORT_ARRAY } Sort;

typedef enum {
    ROLE_STATE,       // a program variable, or an array
    ROLE_PARAMETER,   // `logical` or `real` in a source
    ROLE_FUNCTION,    // `function` in a source
    ROLE_HOLE,        // `?`
    ROLE_AUXILIARY,   // `logical`, `real` or `array` in a certificate
    ROLE_LOCAL,       // stands for a bound variable while its binder is being read
    ROLE_NAMED,       // `fun` in a certificate
    ROLE_TABLE,       // the formula "these are the keys of a row"
    ROLE_COLUMN,      // the number in that row
    ROLE_PRETERM,     // `preterm` in a certificate
    ROLE_APPROXIMANT, // `approximant` in a certificate
} Role;

// What a `preterm` names: the expected value of `post` after `command`, as a function of the
// variables that those two hold. An `approximant` is a partial sum of its series.
typedef struct {
    const Term *formals;
    Term command, post;
    struct Symbol *limit; // of an approximant: its preterm
    Term property;        // of an approximant
} NamedPreterm;

typedef struct Symbol {
    const char *name;
    Role role;
    Sort sort;
    size_t arity; // of a function, or the indices of an array
    const NamedPreterm *series;
    Term body;  // of a named function; its arguments are bound variables, the last one innermost
    void *data; // for the program that evaluates calls
    struct Symbol *namesake;
} Symbol;

// The one copy of a name, so that names are compared as pointers.
const char *name_intern(const char *bytes, size_t length);
bool name_is_taken(const char *name);
// A declaration has taken the name of something built in, which is then written with `@` in front.
void name_hide(const char *name);
bool name_is_hidden(const char *name);
#define NAME_KEY(name) ((uint64_t)(uintptr_t)(name))

// A symbol that differs from every other.
Symbol *symbol_new(const char *name, Role role, Sort sort, size_t arity);

// The one symbol with this description, so that two sources can be compared.
Symbol *symbol_shared(const char *name, Role role, Sort sort, size_t arity);

void symbols_forget(void);
