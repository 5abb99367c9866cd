// What a stretch of commands without a loop does to a state, as a list of weighted outcomes.
//
// Where the stretch only adds to a variable, and reads it for nothing else, the variable is said to
// shift: one list then serves for all of its values.
#pragma once

#include "base/budget.h"
#include "engines/tables/flow.h"

typedef long double Mass; // for its range: tails of 2^-2000 are no rarity

// States stay this close to 0, so that sums of a few never overflow.
#define LARGEST_VALUE ((Word)1 << 48)

enum { MOST_VARIABLES = 64 }; // of a program that is run in this way

// One outcome of a stretch, with its probability.
typedef struct {
    Mass weight;
    Word *values; // by slot: what is added to a variable that shifts, or else its new value
} Tap;

// All outcomes of a stretch from one state.
typedef LIST(Tap) Kernel;

// Consecutive commands without a loop, and their kernels so far.
typedef struct {
    const Statement *first, *last; // siblings
    Term command;
    bool *shifts; // by slot
    Rows inputs;  // the states met so far, with 0 for what shifts or is dead
    LIST(Kernel *) kernels;
} Stretch;

// From `first` to the next loop or the end of the block. But a stretch that has shifted the counter
// ends before anything else is done with it.
Stretch *stretch_new(const Flow *flow, const Statement *first, uint32_t counter);

// NULL if the outcomes cannot be listed within the budget, which is lowered by the paths followed.
const Kernel *stretch_kernel(const Flow *flow, Stretch *stretch, const Word *state, Budget *budget);

// The commands of the siblings from `first` up to, but without, `end`, which may be NULL.
Term commands_between(const Statement *first, const Statement *end);

bool word_of_literal(Term literal, Word *word); // false unless it is an integer within the limit
Mass mass_of_literal(Term literal);
