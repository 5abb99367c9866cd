// Inside prover/semantics: the evaluator behind `value_of`, for use on many states in turn.
#pragma once

#include "semantics/value.h"

// The values of variables, and of the terms evaluated under them so far.
typedef struct {
    Context *context;  // optional: lets the solver decide quantifiers
    Bindings bindings; // as they were given
    Map listed;        // the same, from a term's id to its value
    const Map *slots;  // optional: from a variable's id to a size_t within `state`
    const Term *state;
    const Distribution *distribution; // optional: what P(…) measures
    Map known;                        // values of large terms in the present state
    size_t points;                    // of sums and quantifiers, that may still be listed
} Evaluator;

Evaluator evaluator_new(Context *context, Bindings values);
void evaluator_release(Evaluator *evaluator);

// Must follow each change of state.
void evaluator_reset(Evaluator *evaluator);

// A literal, an array of literals, or NULL.
Term evaluate(Evaluator *evaluator, Term term);
Term evaluate_quantifier(Evaluator *evaluator, Term formula);

// For a number that `evaluate` leaves open: the limit on bits that its value passes, or 0. What is
// only long on the way, as the power in `2^X mod N`, does not count.
size_t limit_passed(Evaluator *evaluator, Term number);

// Integers at which a quantified formula is worth a try: small ones, and those near its values.
Terms quantifier_candidates(Evaluator *evaluator, Term formula);

// Declares an evaluator that is released at the end of its block.
#define SCOPED_EVALUATOR(name, ...)                                                                \
    __attribute__((cleanup(evaluator_release))) Evaluator name = evaluator_new(__VA_ARGS__)
