// Runs that end in a state which breaks the postcondition. Each result is NULL, or has been
// confirmed by the semantics.
#pragma once

#include "base/bindings.h"
#include "tactics/goals.h"

// The answers for a Tracer, in order, and its `may_repeat`.
typedef struct {
    Terms answers;
    bool may_repeat;
} Script;

const Counterexample *confirm_run(Context *context, Triple triple, Bindings input, Script script);

// Looks through all the runs from a candidate's input.
const Counterexample *confirm_input(Context *context, Triple triple,
                                    const Counterexample *candidate, unsigned effort);

// Tries inputs and choices at random, and then changes those that came closest.
const Counterexample *refute_by_trials(Context *context, Triple triple, unsigned effort);

// Asks the solver for a run with few rounds.
const Counterexample *refute_by_unrolling(Context *context, Triple triple, unsigned effort);
