// The tables of a certificate. `Symbol.data` of a ROLE_TABLE or ROLE_COLUMN symbol is its Table.
#pragma once

#include "source.h"

// The direction in which the cells of a column are rounded.
typedef enum {
    ROUND_NONE, // they are exact
    ROUND_UP,   // to upper bounds
    ROUND_DOWN, // to lower bounds
} Rounding;

// A function of a table's keys.
typedef struct {
    Symbol *symbol;
    Term otherwise; // optional: a literal, the value off the table
    Term formula;   // optional: gives the cells that are not listed; reads the table's keys only
    Rounding round;
} Column;

// A finite set of rows of keys, with columns of values.
typedef struct {
    Symbol *symbol;
    Terms keys; // variables, whose names the certificate uses
    LIST(Column *) columns;
    Text rows;   // as the certificate has them, each line ending in a newline
    size_t turn; // tables are written, and so derived, in the order of these
} Table;

// The names are fresh ones that start with `stem`.
Table *table_new(const Scope *scope, const char *stem, Terms keys);
Column *table_add_column(Table *table, const Scope *scope, const char *stem, Sort sort);

// The call of a table or of one of its columns on the keys.
Term table_call(const Table *table, Symbol *symbol);
