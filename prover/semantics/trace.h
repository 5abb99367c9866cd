// One run of a command, with each random choice made by the caller.
#pragma once

#include "base/budget.h"
#include "semantics/value.h"

// The caller's part in a run: its choices, its budget, and what it is told.
typedef struct Tracer {
    // An integer from `low` to `high`: the value of `uniform`, or the position of a listed value.
    // Any other answer, or the position of a weight 0, ends the run as TRACE_STUCK.
    Term (*choose)(struct Tracer *tracer, Term sampling, Term low, Term high);
    // Optional: is told the state each time the guard of a loop is about to be tested.
    void (*at_guard)(struct Tracer *tracer, Term loop, Bindings values);
    void *data;
    Budget budget; // commands that may still be run
    // Lets a long loop repeat the choices of its last round, without asking, for as long as its
    // rounds stay alike. Those rounds are taken at once, and `has_repeated` is set.
    bool may_repeat, has_repeated;
    // If the run is cut because a variable would get too long: that variable, and the bits allowed.
    Term outgrown;
    size_t limit;
} Tracer;

// How a run stops.
typedef enum {
    TRACE_ENDED, // at the end of the command
    TRACE_CUT,   // for lack of budget, or at a value that cannot be computed
    TRACE_STUCK, // at a choice that is not possible
} TraceEnd;

// `values` holds parameters and program variables, and is changed in place. A run that ends has a
// probability above 0.
TraceEnd trace_command(Tracer *tracer, Term command, Bindings *values);
