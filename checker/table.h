// The tables of a theorem. Each names a set of rows, and its columns name functions of their keys.
//
// The `data` of a ROLE_TABLE symbol is a Table, and that of a ROLE_COLUMN symbol is a Column.
#pragma once

#include "document.h"
#include "evaluate.h"
#include "reader.h"
#include "rows.h"

typedef enum { ROUND_NOT, ROUND_UP, ROUND_DOWN } Rounding;

typedef struct {
    Symbol *symbol, *table;
    const Rows *rows;
    LIST(Value) cells; // unknown until they are derived
    Term otherwise;    // the literal that it is off the table
    Code *formula;     // optional; the keys are its bound variables, the last one innermost
    Rounding rounding;
    Shelf shelf;
    bool has_written_cell;
} Column;

typedef struct {
    const Node *node;
    Rows rows;
    LIST(Column *) columns;
} Table;

typedef LIST(Table *) Tables;

// Declares the names in the reader's scope, so that definitions can use them. `list` may be NULL.
Tables tables_declare(Document *document, const Node *list, Reader *reader);

// Reads the formulas, which can use the definitions, and the rows. Then derives every missing cell.
void tables_fill(Document *document, Tables tables, Reader *reader);
