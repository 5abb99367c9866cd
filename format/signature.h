// The notation, sorts and traits of each kind of term, and operations on literals.
#pragma once

#include "term.h"

// How tightly a term holds together, as in the grammar.
typedef enum {
    LEVEL_ANY,
    LEVEL_IFF,
    LEVEL_IMPLIES,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_COMPARISON,
    LEVEL_BITS,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_UNARY,
    LEVEL_POWER,
    LEVEL_PRIMARY,
} Level;

// A row of the table in kind.h. signature.c has the sorts that depend on the arguments.
typedef struct {
    const char *notation; // an operator, a built-in name, or a pattern for the printer; optional
    Level level;
    Sort first, others; // of the arguments
    Sort result;        // an integer, but real if an argument is
    unsigned traits;
} Signature;

extern const Signature signatures[];

Sort signature_argument(Kind kind, size_t position, const Term *args);
Sort signature_sort(Term term);
unsigned signature_traits(Term term);

// The value of an operation on literals. NULL if an argument is none, or a power is too large.
Term fold_literals(Kind kind, size_t count, const Term *args);
void require_number_fits(mpq_srcptr value);

// `order` is -1, 0 or 1, as the left side is less, equal or greater.
static inline bool order_satisfies(Kind comparison, int order) {
    static const bool holds[][3] = {
        [EQUAL] = {0, 1, 0},   [UNEQUAL] = {1, 0, 1},  [LESS] = {1, 0, 0}, [AT_MOST] = {1, 1, 0},
        [GREATER] = {0, 0, 1}, [AT_LEAST] = {0, 1, 1}, [IFF] = {0, 1, 0}};
    return holds[comparison][1 + order];
}
