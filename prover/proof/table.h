// The tables of a certificate. `Symbol.data` of a ROLE_TABLE or ROLE_COLUMN symbol is its Table.
#pragma once

#include "source.h"

typedef enum { ROUND_NONE, ROUND_UP, ROUND_DOWN } Rounding;

typedef struct {
    Symbol *symbol;
    Term otherwise; // optional: a literal, the value off the table
    Term formula;   // optional: gives the cells that are not listed; reads the table's keys only
    Rounding round;
} Column;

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
