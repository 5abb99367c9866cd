#include "table.h"

#include "bounds.h"
#include "calls.h"
#include "derivation.h"
#include "failure.h"

#include <string.h>

static void read_whole_name(Reader *reader, void *result) {
    *(const char **)result = read_name(reader);
}

static const char *name_in(Document *document, const Node *node, Reader *reader) {
    const char *name = NULL;
    reader_run(reader, &(Input){"name", .text = node_as(document, node, NODE_SCALAR)->text},
               read_whole_name, (void *)&name);
    return name;
}

static Symbol *declare(Document *document, const Node *node, Reader *reader, Symbol model) {
    const char *name =
        name_in(document, node_field(document, node, "name", NODE_SCALAR, true), reader);
    Symbol *symbol = symbol_new(name, model.role, model.sort, model.arity);
    symbol->data = model.data;
    scope_declare(reader->scope, name, (Meaning){.function = symbol});
    return symbol;
}

// Whether the text is the first of two words. It must be one of them.
static bool is_first(const Node *node, const char *first, const char *second) {
    REQUIRE(strcmp(node->text.bytes, first) == 0 || strcmp(node->text.bytes, second) == 0,
            "expected '%s' or '%s', but found '%.60s'", first, second, node->text.bytes);
    return strcmp(node->text.bytes, first) == 0;
}

static Column *declare_column(Document *document, const Node *node, Reader *reader, Symbol *table) {
    node_allow_keys(document, node,
                    (const char *[]){"name", "sort", "otherwise", "formula", "round", NULL});
    Column *column = allocate(1, sizeof *column);
    bool whole = is_first(node_field(document, node, "sort", NODE_SCALAR, true), "integer", "real");
    Symbol model = {.role = ROLE_COLUMN,
                    .sort = whole ? SORT_INTEGER : SORT_REAL,
                    .arity = table->arity,
                    .data = column};
    *column = (Column){declare(document, node, reader, model), table, &((Table *)table->data)->rows,
                       .otherwise = term_long(0)};
    const Node *otherwise = node_field(document, node, "otherwise", NODE_SCALAR, false);
    if (otherwise)
        column->otherwise = term_as(scalar_number(document, reader->scope, otherwise), model.sort);
    const Node *round = node_field(document, node, "round", NODE_SCALAR, false);
    if (round)
        column->rounding = is_first(round, "up", "down") ? ROUND_UP : ROUND_DOWN;
    return column;
}

Tables tables_declare(Document *document, const Node *list, Reader *reader) {
    Tables tables = {0};
    for (size_t i = 0; list && i < list->children.count; i++) {
        const Node *node = &list->children.items[i];
        node_allow_keys(document, node, (const char *[]){"name", "keys", "columns", "rows", NULL});
        size_t width = node_field(document, node, "keys", NODE_LIST, true)->children.count;
        REQUIRE(width && width <= MAX_ARITY, "a table has from 1 to %d keys", MAX_ARITY);
        Table *table = allocate(1, sizeof *table);
        *table = (Table){node, .rows.width = width};
        Symbol *symbol = declare(
            document, node, reader,
            (Symbol){.role = ROLE_TABLE, .sort = SORT_FORMULA, .arity = width, .data = table});
        const Node *columns = node_field(document, node, "columns", NODE_LIST, false);
        for (size_t j = 0; columns && j < columns->children.count; j++)
            PUSH(table->columns,
                 declare_column(document, &columns->children.items[j], reader, symbol));
        PUSH(tables, table);
    }
    return tables;
}

static bool accept(const char **cursor, const char *text) {
    size_t length = strlen(text);
    bool found = strncmp(*cursor, text, length) == 0;
    *cursor += found ? length : 0;
    return found;
}

static void read_formulas(Document *document, const Table *table, Reader *reader) {
    Names names = {0};
    const Node *keys = node_field(document, table->node, "keys", NODE_LIST, true);
    for (size_t i = 0; i < keys->children.count; i++)
        PUSH(names, name_in(document, &keys->children.items[i], reader));
    for (size_t i = 0; i < table->columns.count; i++) {
        Column *column = table->columns.items[i];
        const Node *node =
            &node_field(document, table->node, "columns", NODE_LIST, true)->children.items[i];
        const Node *field = node_field(document, node, "formula", NODE_SCALAR, false);
        if (!field)
            continue;
        Term formula =
            certificate_term(reader->scope, (Input){"formula", .text = field->text}, names);
        reader_forbid(reader, formula, 0, NOT_IN_FUNCTIONS, "the formula of a column");
        column->formula = code_of(term_as(formula, SORT_REAL));
    }
}

static int64_t read_key(Scratch *scratch, const char **cursor) {
    const char *start = *cursor;
    Value key = value_read(scratch, cursor);
    REQUIRE(key.bottom == 1 && !memchr(start, '/', (size_t)(*cursor - start)),
            "a key is an integer of at most 63 bits and a sign");
    return key.top;
}

// KEY … KEY[..KEY] CELL …
static void read_line(Table *table, Scratch *scratch, const char **cursor) {
    int64_t keys[table->rows.width], *last = &keys[table->rows.width - 1];
    for (int64_t *key = keys; key <= last; key++) {
        REQUIRE(key == keys || accept(cursor, " "), "expected %zu keys", table->rows.width);
        *key = read_key(scratch, cursor);
    }
    int64_t high = accept(cursor, "..") ? read_key(scratch, cursor) : *last;
    REQUIRE(*last <= high, "a range of keys is empty");
    REQUIRE((uint64_t)high - (uint64_t)*last < MAX_RANGE, "a range passes the limit of %d rows",
            MAX_RANGE);
    uint32_t block = (uint32_t)table->rows.blocks.count - 1;
    for (int64_t key = *last - 1; key < high;) {
        *last = ++key;
        bool is_new = rows_add(&table->rows, keys, &block);
        REQUIRE(is_new, "a row is repeated");
    }
    for (size_t i = 0; i < table->columns.count; i++) {
        Column *column = table->columns.items[i];
        bool written = accept(cursor, " ") && !accept(cursor, "_");
        REQUIRE(written || column->formula, "'%s' has neither a cell here nor a formula",
                column->symbol->name);
        column->has_written_cell |= written;
        Value cell = written ? column_store(scratch, column, value_read(scratch, cursor)) : UNKNOWN;
        while (column->cells.count < rows_count(&table->rows))
            PUSH(column->cells, cell);
    }
    REQUIRE(!**cursor || accept(cursor, "\n"), "expected the end of the row");
}

void tables_fill(Document *document, Tables tables, Reader *reader) {
    Evaluator evaluator = {0};
    for (size_t i = 0; i < tables.count; i++) {
        Table *table = tables.items[i];
        read_formulas(document, table, reader);
        const char *cursor =
            node_field(document, table->node, "rows", NODE_SCALAR, true)->text.bytes;
        while (*cursor) {
            document->line++; // the rows start on the line after `rows: |`
            evaluator_restart(&evaluator);
            read_line(table, &evaluator.scratch, &cursor);
        }
    }
    for (size_t i = 0; i < tables.count; i++) {
        const Table *table = tables.items[i];
        node_as(document, table->node, NODE_MAPPING);
        for (size_t row = rows_count(&table->rows); row--;) { // a cell mostly depends on later ones
            evaluator_restart(&evaluator);
            for (size_t j = 0; j < table->columns.count; j++)
                column_cell(&evaluator, table->columns.items[j], row);
        }
    }
    scratch_clear(&evaluator.scratch);
}
