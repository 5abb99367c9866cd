// The values of arrays. Such a value is a closed term: a FILL of a literal, under one STORE for
// each cell that differs from it, in the order of their indices. So equal arrays are equal
// pointers.
#pragma once

#include "base/bindings.h"

// The indices of a CELL or a STORE. The list is part of the term.
Terms indices_of(Term access);
Term cell_at(Term array, Terms indices); // of any array, at any indices

bool is_literal_cell(Term term); // at literal indices

// Indices and values are literals.
Term array_cell(Term array, Terms indices);
Term array_with(Term array, Terms indices, Term value);

// The value of all but finitely many cells, and the others, each named as a cell of `variable`.
Term array_filling(Term array);
Bindings array_cells(Term variable, Term array);

// A new list, in which the cells that are listed at literal indices have gone into their arrays.
Bindings cells_gathered(Bindings bindings);
