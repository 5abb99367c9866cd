// Arrays in tables. Each cell that a run reads is tracked: it gets a slot and a variable of its
// own, which is a key wherever its array is live. A write to any other cell changes nothing that
// matters.
#pragma once

#include "engines/tables/flow.h"
#include "proof/step.h"

// The cell has literal indices. False if that would make more than MAX_CELLS.
bool flow_track(Flow *flow, const Scope *scope, Term cell);

// The tracked cells in the place of their variables, and the other way round.
Term with_cells(const WordMachine *machine, Term term);
Term with_cell_variables(const WordMachine *machine, Term term);

// For the formula of a column, which reads no array: every cell as a choice among the variables.
Term without_arrays(const WordMachine *machine, Term term);

// What `known` says of start states, with variables for the cells that it ties to those `needed`.
Term known_of_cells(Flow *flow, const Scope *scope, Term known, Terms needed);
