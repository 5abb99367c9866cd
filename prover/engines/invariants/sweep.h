// A loop that counts its way through arrays: which cells a round touches, and what it leaves there.
//
// This is read off the text, as if no round disturbed another. So it only gives candidates.
#pragma once

#include "base/bindings.h"

// Terms are in normal form, and speak of the state at the start of a round. Of the numbers that the
// loop changes, they read only counters.
typedef struct {
    Terms changed;     // variables and arrays
    Bindings counters; // each with its stride, a literal; the first one leads
    Bindings pointers; // variables that move by such a stride in some rounds, and else stay
    Terms distances;   // how far each comparison of the guard is from ending the loop
    Terms lookups;    // cells and calls; an index that an inner loop or a sampling picks is unknown
    Terms written;    // those of the cells that are assigned
    Bindings updates; // the values that cells get in every round
    Terms findings;   // formulas that hold once the round is over
    Bindings addends; // what a round adds to variables that are no counters
} Sweep;

Sweep sweep_of(Term loop);
Terms distances_to_exit(Term guard);

// Whether the term reads no number that the loop changes, but for counters.
bool sweep_foresees(const Sweep *sweep, Term term);
// By how much the number changes in a round, or NULL if that is no literal.
Term sweep_stride(const Sweep *sweep, Term number);
// 1 or -1 if the number only ever rises or falls with counters and pointers, and else 0.
int sweep_direction(const Sweep *sweep, Term number);
// The term in the round in which the leading counter has that value.
Term sweep_at(const Sweep *sweep, Term term, Term lead);

// That the formula holds of this round and all later ones; or of all earlier ones, if the leading
// counter began at `start`.
Term sweep_ahead(const Sweep *sweep, Term formula);
Term sweep_behind(const Sweep *sweep, Term formula, Term start);
// The sum of a number over the same rounds. NULL if that is not a sum over a range.
Term sweep_sum_ahead(const Sweep *sweep, Term number);
Term sweep_sum_behind(const Sweep *sweep, Term number, Term start);
