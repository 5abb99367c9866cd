#include "proof/table.h"

#include "proof/step.h"

Table *table_new(const Scope *scope, const char *stem, Terms keys) {
    Table *table = allocate(1, sizeof *table);
    table->keys = keys;
    table->symbol = symbol_new(fresh_name(scope, stem), ROLE_TABLE, SORT_FORMULA, keys.count);
    table->symbol->data = table;
    return table;
}

Column *table_add_column(Table *table, const Scope *scope, const char *stem, Sort sort) {
    Column *column = allocate(1, sizeof *column);
    column->symbol = symbol_new(fresh_name(scope, stem), ROLE_COLUMN, sort, table->keys.count);
    column->symbol->data = table;
    PUSH(table->columns, column);
    return column;
}

Term table_call(const Table *table, Symbol *symbol) {
    return term_call(symbol, table->keys.count, table->keys.items);
}
