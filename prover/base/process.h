// What the prover keeps outside a Context, because it belongs to the process.
//
// Terms and names are interned for the whole process, so what depends on them alone is true for
// every theorem. The rest of such state is `work_done`, the solver's innermost workspace, and what
// the handlers of signals and of exhausted memory need, since they get no argument.
#pragma once

#include "term.h"

// Its one value is `this_process`.
typedef struct {
    // Results of pure functions, by the ids of their arguments.
    Map normal_forms, polynomials, readable_forms, step_functions, ring_products, ring_multiples;
    // Variables that stand in no claim, and so can be used again and again.
    Terms scratch_variables;
    Term time_variable;
    // Counters that keep names and steps distinct.
    Map names_by_stem;
    uint32_t steps_made;
    bool has_pari;  // that library has been started
    size_t threads; // that `parallel_for` may use, at least 1
} ProcessState;

extern ProcessState this_process;
