// Turns values that seem to satisfy a theorem's assumptions into a witness that the checker
// accepts.
#pragma once

#include "base/context.h"
#include "logic/witness/shapes.h"
#include "proof/witness.h"

// The term with the example's variables and probabilities put in. Calls stay.
Term at_example(Term term, const Counterexample *example);

// The same for parameters and auxiliary variables alone.
Term at_parameters(Term term, Bindings parameters);

// Lists only what the assumptions read, and no function.
Witness *witness_at(Term assumed, const Counterexample *example);

// Gives the witness a named function for each shape but 0. Returns shapes that call those.
Shapes name_shapes(const Scope *scope, Witness *witness, Shapes shapes);

// Whether a few instances of its quantifiers show a closed formula to be false.
bool is_plainly_false(Term formula);

// A witness of the first format, in which every function is 0, or NULL.
const Witness *plain_witness(const Theorem *theorem, const Counterexample *example);

// What confirming has learnt, and may still spend.
typedef struct {
    Context *context;
    Map unproved;     // the ids of closed formulas that the solver was asked about in vain
    size_t questions; // that may still be put to the solver
    Term failed;      // the assumption that kept the last example from being a witness
} Confirmation;

// A function without a shape has the example's values, and 0 elsewhere. NULL if it is no witness.
const Witness *confirmed_witness(Confirmation *confirmation, const Counterexample *example,
                                 Shapes shapes);

// A context for the same source, whose theorem assumes only `where`.
Context *context_assuming(Context *context, Term where);
