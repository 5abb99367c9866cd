#include "engines/tables/tabulate.h"

#include "algebra/normal.h"
#include "engines/tables/cells.h"
#include "proof/rules.h"

#include <stdlib.h>

typedef struct {
    const Chain *chain;
    const Rows *rows;
    Contents contents;
    Numbers keys; // positions in a row; none stands for the one key 0
    Text *text;
    const Word *pattern;
} TableWriter;

static const Word *row_of(const TableWriter *writer, uint32_t node) {
    return rows_at(writer->rows, writer->chain->nodes.items[node].row);
}

static mpz_srcptr long_value(const TableWriter *writer, Word word) {
    return mpq_numref(machine_term(&writer->chain->flow->machine, word)->number);
}

static Word key_of(const TableWriter *writer, uint32_t node, size_t key) {
    return key_of_word(&writer->chain->flow->machine,
                       row_of(writer, node)[writer->keys.items[key]]);
}

static void choose_keys(TableWriter *writer, const Group *group) {
    for (uint32_t key = 0; key < writer->rows->width; key++)
        if (group->pattern[key] != NO_VALUE && key != group->last_key)
            PUSH(writer->keys, key);
    if (group->last_key < writer->rows->width && group->pattern[group->last_key] != NO_VALUE)
        PUSH(writer->keys, group->last_key);
}

static void write_word(Text *text, const char *before, Word word) {
    char digits[24];
    char *first = digits + sizeof digits;
    for (Word rest = word < 0 ? -word : word; rest || first == digits + sizeof digits; rest /= 10)
        *--first = (char)('0' + rest % 10);
    if (word < 0)
        *--first = '-';
    text_add(text, before);
    text_append(text, first, (size_t)(digits + sizeof digits - first));
}

static void write_integer(Text *text, const char *before, mpz_srcptr integer) {
    SCOPED char *digits = allocate(mpz_sizeinbase(integer, 10) + 2, 1);
    text_add(text, before);
    text_add(text, mpz_get_str(digits, 10, integer));
}

static bool is_listed(const Values *column, uint32_t node) {
    return column->listed && column->listed[node];
}

// The number of cells up to the last that is listed.
static size_t cells_of(const TableWriter *writer, uint32_t node) {
    size_t count = writer->contents.count;
    while (count && !is_listed(writer->contents.columns[count - 1], node))
        count--;
    return count;
}

static void write_line(const TableWriter *writer, uint32_t node, Word low, Word high) {
    size_t count = writer->keys.count;
    for (size_t i = 0; i + 1 < count; i++)
        write_word(writer->text, i ? " " : "", key_of(writer, node, i));
    write_word(writer->text, count > 1 ? " " : "", low);
    if (high > low)
        write_word(writer->text, "..", high);
    for (size_t i = 0; i < writer->rows->width; i++)
        if (writer->pattern[i] == LONG_VALUE)
            write_integer(writer->text, " ", long_value(writer, row_of(writer, node)[i]));
    for (size_t i = 0; i < cells_of(writer, node); i++) {
        const Values *column = writer->contents.columns[i];
        if (!is_listed(column, node)) {
            text_add(writer->text, " _");
            continue;
        }
        write_integer(writer->text, " ", column->numerators[node]);
        if (column->denominators && mpz_cmp_ui(column->denominators[node], 1))
            write_integer(writer->text, "/", column->denominators[node]);
    }
    text_add(writer->text, "\n");
}

static bool same_cells(const TableWriter *writer, uint32_t a, uint32_t b) {
    for (size_t i = 0; i < writer->rows->width; i++)
        if (writer->pattern[i] == LONG_VALUE && row_of(writer, a)[i] != row_of(writer, b)[i])
            return false;
    for (size_t i = 0; i < writer->contents.count; i++) {
        const Values *column = writer->contents.columns[i];
        if (is_listed(column, a) != is_listed(column, b))
            return false;
        if (is_listed(column, a) &&
            (mpz_cmp(column->numerators[a], column->numerators[b]) ||
             (column->denominators && mpz_cmp(column->denominators[a], column->denominators[b]))))
            return false;
    }
    return true;
}

typedef struct {
    Word last_key;
    uint32_t node;
} KeyedNode;

static int compare_entries(const void *a, const void *b) {
    return compared(((const KeyedNode *)a)->last_key, ((const KeyedNode *)b)->last_key);
}

// The entries differ in their last key alone.
static void write_run(const TableWriter *writer, KeyedNode *entries, size_t count) {
    size_t sorted = 1;
    while (sorted < count && entries[sorted - 1].last_key < entries[sorted].last_key)
        sorted++;
    if (sorted < count)
        qsort(entries, count, sizeof *entries, compare_entries);
    for (size_t first = 0, last = 0; first < count; first = ++last) {
        while (last + 1 < count && entries[last + 1].last_key == entries[last].last_key + 1 &&
               same_cells(writer, entries[first].node, entries[last + 1].node))
            last++;
        write_line(writer, entries[first].node, entries[first].last_key, entries[last].last_key);
    }
}

static void write_band(const TableWriter *writer, Numbers nodes) {
    size_t width = writer->keys.count ? writer->keys.count - 1 : 0;
    SCOPED_ROWS(prefixes, width);
    Word prefix[width + 1];
    SCOPED uint32_t *runs = allocate(nodes.count, sizeof *runs);
    SCOPED uint32_t *ends = allocate(nodes.count + 1, sizeof *ends);
    for (size_t i = 0; i < nodes.count; i++) {
        for (size_t key = 0; key < width; key++)
            prefix[key] = key_of(writer, nodes.items[i], key);
        runs[i] = rows_add(&prefixes, prefix);
        ends[runs[i] + 1]++;
    }
    for (uint32_t run = 0; run < prefixes.count; run++)
        ends[run + 1] += ends[run];
    SCOPED KeyedNode *entries = allocate(nodes.count, sizeof *entries);
    for (size_t i = 0; i < nodes.count; i++)
        entries[ends[runs[i]]++] = (KeyedNode){
            writer->keys.count ? key_of(writer, nodes.items[i], width) : 0, nodes.items[i]};
    for (uint32_t run = 0, first = 0; run < prefixes.count; first = ends[run++])
        write_run(writer, entries + first, ends[run] - first);
}

static void write_rows(const TableWriter *writer, Numbers nodes) {
    const uint32_t *bands = writer->contents.order ? writer->contents.order->bands : NULL;
    for (size_t first = 0, end = 0; first < nodes.count; first = end) {
        while (end < nodes.count &&
               (!bands || bands[nodes.items[end]] == bands[nodes.items[first]]))
            end++;
        write_band(writer, (Numbers){nodes.items + first, end - first, 0});
    }
}

// Returns the formula that the keys are those of a node. `residues` gets the keys for long values.
static Term write_table(const Scope *scope, TableWriter writer, const Statement *loop,
                        const Group *group, Terms *residues) {
    Terms keys = {0};
    writer.pattern = group->pattern;
    choose_keys(&writer, group);
    for (size_t i = 0; i < writer.keys.count; i++) {
        Term variable =
            writer.chain->flow->machine.variables.items[loop->keys.items[writer.keys.items[i]]];
        bool is_long = group->pattern[writer.keys.items[i]] == LONG_VALUE;
        PUSH(keys, is_long ? fresh_variable(scope, "residue", SORT_INTEGER) : variable);
        if (is_long) {
            PUSH(residues[0], keys.items[i]);
            PUSH(residues[1], TERM(MOD, variable, term_long(KEY_PRIME)));
        }
    }
    Table *table = table_new(scope, "reached",
                             keys.count ? keys : TERMS(fresh_variable(scope, "key", SORT_INTEGER)));
    writer.text = &table->rows;
    table->turn = group->turn;
    write_rows(&writer, group->nodes);
    release(writer.keys.items);
    return keys.count ? table_call(table, table->symbol)
                      : term_call(table->symbol, 1, (Term[]){term_long(0)});
}

static Term write_screen(const Scope *scope, TableWriter writer, const Statement *loop,
                         Groups groups, const Group *group) {
    SCOPED Word *pattern = allocate(loop->keys.count + 1, sizeof *pattern);
    for (size_t i = 0; i < loop->keys.count; i++)
        pattern[i] = is_common_key(groups, i) ? 0 : NO_VALUE;
    writer.contents.count = 0;
    writer.contents.order = NULL;
    Group screen = {.pattern = pattern, .nodes = group->screen, .last_key = group->last_key};
    return write_table(scope, writer, loop, &screen, (Terms[2]){0});
}

// From a term about the keys to one about the state.
static Term at_state(const WordMachine *machine, const Sheet *sheet, Term term) {
    return with_cells(machine, substitute(term, sheet->residues[0].count, sheet->residues[0].items,
                                          sheet->residues[1].items));
}

static Sheet make_sheet(const Scope *scope, TableWriter writer, const Statement *loop,
                        Groups groups, const Group *group) {
    const WordMachine *machine = &writer.chain->flow->machine;
    Sheet sheet = {0};
    Term row = write_table(scope, writer, loop, group, sheet.residues);
    Terms conditions = TERMS(row);
    sheet.table = row->symbol->data;
    for (size_t i = 0; i < loop->keys.count; i++) {
        Term variable = machine->variables.items[loop->keys.items[i]];
        Term value = term_long(0);
        if (!group->pattern[i])
            continue;
        if (group->pattern[i] == LONG_VALUE) {
            value = table_call(sheet.table,
                               table_add_column(sheet.table, scope, "long", SORT_INTEGER)->symbol);
            PUSH(conditions, TERM(EQUAL, variable, value));
        }
        PUSH(sheet.variables, variable);
        PUSH(sheet.constants, value);
    }
    if (group->screen.count)
        PUSH(conditions, write_screen(scope, writer, loop, groups, group));
    sheet.listing = with_cells(machine, term_collect(AND, &conditions));
    sheet.condition = at_state(machine, &sheet, sheet.listing);
    sheet.first_column = sheet.table->columns.count;
    for (size_t i = 0; i < MAX_COLUMNS && writer.contents.columns[i]; i++) {
        Sort sort = writer.contents.columns[i]->denominators ? SORT_REAL : SORT_INTEGER;
        Column *column =
            table_add_column(sheet.table, scope, i == RANK_COLUMN ? "rank" : "value", sort);
        sheet.cells[i] =
            at_state(machine, &sheet, term_call(column->symbol, row->count, row->args));
    }
    return sheet;
}

static Step evaluate_sheet(const Tabulation *tabulation, const Sheet *sheet, Term fact) {
    Folds folds = tabulation->folds;
    Step step = rule_evaluation(stand_in_claim(folds, sheet->listing, fact));
    Bindings values = {0};
    for (size_t i = 0; i < sheet->residues[0].count; i++)
        PUSH(values,
             (Binding){sheet->residues[0].items[i],
                       substitute_all(with_cells(tabulation->machine, sheet->residues[1].items[i]),
                                      folds.variables, folds.stand_ins)});
    return values.count
               ? rule_instance(stand_in_claim(folds, sheet->condition, fact), STEPS(step), values)
               : step;
}

static Term signs_of(const Chain *chain, const Statement *loop, Groups groups, Folds folds) {
    const Rows *rows = &chain->places[loop->number].rows;
    Terms signs = {0};
    for (size_t key = 0; key < rows->width; key++) {
        Term variable = chain->flow->machine.variables.items[loop->keys.items[key]];
        bool holds = is_common_key(groups, key) && fold(folds, variable) == variable;
        for (uint32_t row = 0; holds && row < rows->count; row++)
            holds = rows_at(rows, row)[key] >= 0;
        if (holds)
            PUSH(signs, TERM(AT_LEAST, variable, term_long(0)));
    }
    return with_cells(&chain->flow->machine, term_collect(AND, &signs));
}

Tabulation tabulate(Context *context, const Chain *chain, const Statement *loop, Groups groups,
                    Contents contents) {
    const Scope *scope = &context->source->scope;
    Tabulation tabulation = {.cells = {term_long(0), term_long(0)},
                             .context = context,
                             .machine = &chain->flow->machine,
                             .folds = chain_folds(chain)};
    TableWriter writer = {chain, &chain->places[loop->number].rows, contents, {0}, NULL, NULL};
    for (size_t i = 0; i < groups.count; i++)
        PUSH(tabulation.sheets, make_sheet(scope, writer, loop, groups, &groups.items[i]));
    tabulation.listed = JOINED(OR, sheet, tabulation.sheets, sheet.condition);
    for (size_t i = 0; i < contents.count; i++) {
        for (size_t j = groups.count; j-- > 0;) {
            const Sheet *sheet = &tabulation.sheets.items[j];
            tabulation.cells[i] =
                j + 1 == groups.count
                    ? sheet->cells[i]
                    : TERM(ITE, sheet->condition, sheet->cells[i], tabulation.cells[i]);
        }
        if (groups.count > 2)
            tabulation.cells[i] = name_function(scope, "looked_up", tabulation.cells[i]);
    }
    tabulation.plain_listed = tabulation.listed;
    tabulation.listed = fold(tabulation.folds, tabulation.listed);
    for (size_t i = 0; i < MAX_COLUMNS; i++) {
        tabulation.plain_cells[i] = tabulation.cells[i];
        tabulation.cells[i] = fold(tabulation.folds, tabulation.cells[i]);
    }
    Steps signs = {0};
    if (tabulation.folds.variables.count)
        tabulation_evaluate(&tabulation, signs_of(chain, loop, groups, tabulation.folds), &signs);
    tabulation.signs = signs.count ? signs.items[0] : NULL;
    return tabulation;
}

void tabulation_derive(const Tabulation *tabulation, size_t column, Term formula, Rounding round) {
    formula = without_arrays(tabulation->machine, formula);
    EACH(sheet, tabulation->sheets) {
        Column *own = sheet->table->columns.items[sheet->first_column + column];
        own->formula = substitute_all(formula, sheet->variables, sheet->constants);
        own->round = round;
    }
}

bool tabulation_evaluate(const Tabulation *tabulation, Term fact, Steps *clauses) {
    if (!tabulation->sheets.count)
        return true;
    bool folded = tabulation->folds.variables.count;
    Term plain =
        folded ? substitute(fact, MAX_COLUMNS, tabulation->cells, tabulation->plain_cells) : fact;
    Steps own =
        LIST_FOR(Steps, sheet, tabulation->sheets, evaluate_sheet(tabulation, &sheet, plain));
    Step step = own.count == 1
                    ? own.items[0]
                    : rule_resolution(
                          stand_in_claim(tabulation->folds, tabulation->plain_listed, plain), own);
    step = fold_clause(tabulation->context, tabulation->folds, step, fact, tabulation->signs);
    if (step)
        PUSH(*clauses, step);
    return step;
}
