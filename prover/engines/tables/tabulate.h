// Writes the nodes of a loop as tables, and checks facts about them by `evaluation`.
#pragma once

#include "engines/tables/layout.h"
#include "engines/tables/values.h"
#include "proof/table.h"

enum { VALUE_COLUMN, RANK_COLUMN, MAX_COLUMNS }; // the preterm; the rank; their number

// The table of one group.
typedef struct {
    Table *table;
    Term condition;    // the state is one of its rows
    Term listing;      // the same, as `evaluation` can run through it, with the keys for residues
    Terms residues[2]; // those keys, and the residues that they stand for
    Terms variables, constants; // the live variables that are no keys, and their values in a row
    size_t first_column;        // after those that hold long integers
    Term cells[MAX_COLUMNS];
} Sheet;

// The tables of one loop.
typedef struct {
    LIST(Sheet) sheets;
    Term listed;             // the state is a row of some sheet
    Term cells[MAX_COLUMNS]; // the numbers in that row
    Context *context;
    const WordMachine *machine;
    Folds folds;                                 // `listed` and `cells` are about the state's image
    Step signs;                                  // of a folded table: which keys are never negative
    Term plain_listed, plain_cells[MAX_COLUMNS]; // about the state itself
} Tabulation;

// The columns that the tables are to hold.
typedef struct {
    size_t count;
    const Values *columns[MAX_COLUMNS];
    const Order *order; // optional
} Contents;

Tabulation tabulate(Context *context, const Chain *chain, const Statement *loop, Groups groups,
                    Contents contents);

// The formula reads the loop's live variables.
void tabulation_derive(const Tabulation *tabulation, size_t column, Term formula, Rounding round);

// Adds a clause from which `listed |- fact` follows by propagation, unless there are no rows.
bool tabulation_evaluate(const Tabulation *tabulation, Term fact, Steps *clauses);
