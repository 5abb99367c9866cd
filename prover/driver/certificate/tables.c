#include "driver/certificate/tables.h"

#include "base/each.h"
#include "driver/certificate/scalar.h"
#include "printer.h"

enum { SMALL_FORMULA = 200, FIELD_MARGIN = 4 };

// In a formula the keys are bound names, which a `def` can read only as its arguments. So a small
// formula is written in full, and a large one is the call of a `def`.
static Term formula_body(const Table *table, const Column *column) {
    return term_abstract(column->formula, table->keys.count, table->keys.items);
}

static void count_formulas(Definitions *definitions, const Table *table) {
    EACH_VALUE(column, table->columns) {
        if (column->formula && column->formula->size > SMALL_FORMULA)
            definitions_count_named(definitions, formula_body(table, column));
        else if (column->formula)
            definitions_count_calls(definitions, column->formula);
    }
}

TableList tables_count(Definitions *definitions) {
    TableList tables = {0};
    Map seen = {0};
    for (size_t i = 0; i < definitions->tables.count; i++) { // the list grows meanwhile
        const Table *table = definitions->tables.items[i]->data;
        if (!map_mark(&seen, (uintptr_t)table))
            continue;
        PUSH(tables, table);
        count_formulas(definitions, table);
        MOVE_LAST_BACK(other, tables, other->turn > table->turn);
    }
    return tables;
}

static void add_formula(Text *text, const Definitions *definitions, const Table *table,
                        const Column *column) {
    if (column->formula->size <= SMALL_FORMULA) {
        text_add(text, term_text(column->formula));
        return;
    }
    Term body = formula_body(table, column);
    text_add(text, map_get(&definitions->abbreviations, body->id));
    for (size_t i = table->keys.count - body->loose; i < table->keys.count; i++)
        text_format(text, "%s%s", i + body->loose == table->keys.count ? "(" : ", ",
                    table->keys.items[i]->symbol->name);
    text_add(text, body->loose ? ")" : "");
}

static void add_column(Text *text, const Definitions *definitions, const Table *table,
                       const Column *column, int margin) {
    text_format(text, "%*s  - {name: ", margin, "");
    scalar_add(text, column->symbol->name);
    text_format(text, ", sort: %s", column->symbol->sort == SORT_INTEGER ? "integer" : "real");
    if (column->otherwise)
        text_format(text, ", otherwise: '%s'", term_text(column->otherwise));
    if (column->round != ROUND_NONE)
        text_format(text, ", round: %s", column->round == ROUND_UP ? "up" : "down");
    if (column->formula) {
        text_add(text, ", formula: '");
        add_formula(text, definitions, table, column);
        text_add(text, "'");
    }
    text_add(text, "}\n");
}

void tables_write(Text *text, const Definitions *definitions, TableList tables, int margin) {
    if (tables.count)
        text_format(text, "%*stables:\n", margin, "");
    int inner = margin + FIELD_MARGIN;
    EACH_VALUE(table, tables) {
        text_format(text, "%*s  - name: ", margin, "");
        scalar_add(text, table->symbol->name);
        text_format(text, "\n%*skeys: [", inner, "");
        for (size_t key = 0; key < table->keys.count; key++) {
            text_add(text, key ? ", " : "");
            scalar_add(text, table->keys.items[key]->symbol->name);
        }
        text_add(text, "]\n");
        if (table->columns.count)
            text_format(text, "%*scolumns:\n", inner, "");
        EACH_VALUE(column, table->columns)
            add_column(text, definitions, table, column, inner);
        text_format(text, "%*srows: ", inner, "");
        scalar_add_block(text, table->rows, inner);
    }
}
