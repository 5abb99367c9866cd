// The start states that a formula allows, on the variables that a run needs.
#pragma once

#include "base/bindings.h"
#include "base/context.h"
#include "engines/tables/machine.h"
#include "proof/step.h"

// The listed start states, and the formulas that describe them.
typedef struct {
    Terms variables;
    Rows states;
    // Conjunctions that the rule `evaluation` can run through, which together give the states.
    // Their disjunction follows from the formula, unless the solver fails to show it.
    Terms boxes;
} Start;

// False if there are more than `limit` states, or if no bounds are found.
bool start_list(Start *start, Context *context, WordMachine *machine, Term given, Terms needed,
                size_t limit);

// A tracked cell is named as a cell.
Bindings start_bindings(const Start *start, const WordMachine *machine, uint32_t state);

// A term over the variables that has the given value in each state.
Term start_piecewise(const Start *start, const WordMachine *machine, const Term *values);
