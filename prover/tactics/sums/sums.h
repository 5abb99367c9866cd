// Sums over ranges that are too large to list, or that depend on variables.
#pragma once

#include "base/bindings.h"
#include "base/strategy.h"
#include "proof/step.h"

extern const StrategyTable sum_strategies;

// A term that equals an original one.
typedef struct {
    Term term;
    Step proof; // of `given |- original = term`; NULL if the term is the original
} Rewritten;

// Replaces sums by closed forms where it can, and leaves the others.
Rewritten sums_simplify(Context *context, Term given, Term number);

// For a number with one long sum, whose summand reads the index only through `part`: sums over the
// values of that instead, if they are few. `part` has `variable` for the index.
Rewritten sums_tally(Context *context, Term number, Term variable, Term part);

// `given |- comparison`, where sums remain: by changes of index, exchanges and pointwise bounds.
// NULL if it is not proved.
Step sums_prove(Context *context, Term given, Term comparison, unsigned effort);

// An upper bound on a sum that counts the roots of polynomials modulo a prime. The proof is of
// `given |- sum <= term`.
Rewritten sums_ceiling(Context *context, Term given, Term sum);

// The exact value of a number with sums, once `values` (`function` parameters too) are put in.
// NULL if it is not found. The optional `evidence` gets the step that the value rests on.
Term sums_value(Context *context, Term number, Bindings values, Steps *evidence);

// Puts a table in the place of each `function` parameter. A row is a call with its value, and the
// value is 0 wherever no row applies.
Term with_function_tables(Term term, Bindings tables);
