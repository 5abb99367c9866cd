// Runs a command on terms instead of numbers. Both sides of an open branch are run, and what they
// leave is joined by ite.
#pragma once

#include "term.h"

// A run in progress. Its user sets the variables, their first values and some of the hooks.
typedef struct SymbolicRun {
    Terms variables, values; // the variables include all that the command assigns
    // Optional: the present value of a term. Otherwise the values are just put in.
    Term (*read)(struct SymbolicRun *run, Term term);
    // Optional: what a variable holds instead of a value that is assigned or joined.
    Term (*keep)(struct SymbolicRun *run, Term value);
    // The value that a sampling gives. `reached` says when the run comes there.
    Term (*draw)(struct SymbolicRun *run, Term sampling, Term reached);
    // Whether to follow another round of a loop, after `rounds` whose guards were open.
    bool (*enters)(struct SymbolicRun *run, Term guard, Term reached, size_t rounds);
    void *data;        // for the hooks
    size_t statements; // run so far; each test of a loop's guard is one
    bool failed;       // ends the run: set by a hook, or where `draw` or `enters` is missing
} SymbolicRun;

void symbolic_run(SymbolicRun *run, Term command);
Term symbolic_value(const SymbolicRun *run, Term term); // with the present values put in

// The values that a command without samplings and loops gives the variables. Otherwise none.
Terms values_after(Term command, Terms variables);
