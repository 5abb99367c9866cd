// Numbers, formulas, arrays and commands.
//
// Terms are immutable and shared: two are the same exactly when their pointers are. A bound
// variable is the count of binders between it and its own, so it has no name to capture. Every
// term is well sorted, because the constructors fail otherwise, and an operation on literals is
// replaced by its value, as is a cell of an array that is no variable. Terms live until
// `terms_forget`.
#pragma once

#include "kind.h"
#include "memory.h"
#include "symbol.h"

#include <gmp.h>

// What a term holds anywhere inside it.
enum {
    READS_STATE = 1 << 0,   // a program variable, outside P(…)
    READS_MEASURE = 1 << 1, // P(…), E(…) or converges(…)
    READS_PARAMETER = 1 << 2,
    READS_AUXILIARY = 1 << 3,
    READS_LOCAL = 1 << 4,
    HAS_HOLE = 1 << 5,
    HAS_QUANTIFIER = 1 << 6,
    HAS_PRETERM = 1 << 7,
    HAS_NESTED_MEASURE = 1 << 8,
    HAS_FUNCTION = 1 << 9,    // a call of a parameter, a preterm or an approximant
    HAS_DEFINITION = 1 << 10, // a call of a named function, a table or a column
    HAS_SUM = 1 << 11,        // or a product
    HAS_LOOP = 1 << 12,
    HAS_ARRAY = 1 << 13,
    HAS_UNFOLDED = 1 << 14, // a root, `prime`, or the remainder of a power too long to write out
};

struct TermNode {
    Kind kind;
    Sort sort;
    unsigned traits;
    uint32_t id;    // from 1, in order of creation
    uint32_t depth; // of its tree
    uint32_t size;  // of its tree, up to UINT32_MAX
    uint32_t loose; // how many binders must stand around it; for BOUND, its index plus one
    uint32_t count;
    union {
        Symbol *symbol;    // VARIABLE, CALL
        mpq_srcptr number; // NUMBER
    };
    Term collision;
    Term args[];
};

typedef LIST(Term) Terms;

Term term_number(mpq_srcptr value);
Term term_mpz(mpz_srcptr value);
Term term_long(long value);
Term term_truth(bool value);
Term term_variable(Symbol *symbol);
Term term_bound(uint32_t index);
Term term_call(Symbol *symbol, size_t count, const Term *args);
void require_arity(const char *name, size_t arity, size_t count);

// With fewer than two arguments, a kind that takes two or more gives its unit or the argument.
Term term_make(Kind kind, size_t count, const Term *args);
#define TERM(kind, ...) term_make(kind, LENGTH(((Term[]){__VA_ARGS__})), (Term[]){__VA_ARGS__})
Term term_collect(Kind kind, Terms *args); // empties the list
Term term_rebuild(Term model, const Term *args);

Term term_minus(Term a, Term b);
Term term_indicator(Term formula);
bool term_is_indicator(Term term);
bool term_is_long(Term term, long value);
bool term_is_literal(Term term); // a number, `true` or `false`
bool term_is_comparison(Term term);
bool term_binds(Term term, size_t argument);

// The term as it is read where that sort is needed. Fails if it cannot stand there.
Term term_as(Term term, Sort sort);

// Rewrites from the top, each shared subterm once. `visit` gets the number of binders passed, and
// returns the replacement, or NULL to go on into the arguments.
typedef Term Visit(Term term, uint32_t binders, void *context);
Term term_map(Term term, Visit *visit, void *context);

// Each once, in order of first occurrence; inside P(…), commands and binders too.
Terms term_subterms(size_t count, const Term *terms);
Terms term_variables(Term term, unsigned traits); // those that have one of the traits
bool term_holds(Term term, const Symbol *symbol); // as a variable or in a call

// The term as it must be written under so many more binders.
Term term_lift(Term term, uint32_t binders);

// The body for binders of these variables or cells, the last one innermost, and the way back.
Term term_abstract(Term term, size_t count, const Term *variables);
Term term_open(Term body, size_t count, const Term *values);

// Allows that many steps from now on, or any number for 0. Building and rewriting terms spends
// them.
void terms_ration(size_t steps);
void terms_spend(size_t steps);

// Drops every term and name. For use with `release_all`, which frees them.
void terms_forget(void);
void terms_freeze(void); // once, in a forked process: new terms then copy no page of its parent
