// Evaluation of calls: of named functions, whose values are remembered, and of tables and columns.
//
// The `data` of a ROLE_NAMED symbol belongs to this module.
#pragma once

#include "evaluate.h"
#include "table.h"

Runner run_named, run_lookup;

// The cell, which is derived on first use.
Value column_cell(Evaluator *evaluator, Column *column, size_t row);

// A lasting copy of a value for the column. Fails if the column's sort does not allow it.
Value column_store(Scratch *scratch, Column *column, Value value);
