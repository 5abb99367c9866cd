#include "report/explain/report.h"

#include "base/each.h"
#include "base/numbers.h"
#include "base/terminal.h"
#include "comment.h"
#include "driver/certificate/certificate.h"
#include "failure.h"
#include "printer.h"
#include "tactics/questions.h"

#include <sha2.h>
#include <string.h>

enum { EXPANDED_STATEMENT = 2000, SHORT_COMMAND = 150, TABLE_ROWS_SHOWN = 5, ROW_BYTES = 100 };

#define WORD_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_@0123456789"

// A statement is never cut short, and keeps the source's names only where it would be unreadable.
static char *statement_part(const Outline *outline, Term term) {
    bool named = term->size > (term->sort == SORT_COMMAND ? SHORT_COMMAND : EXPANDED_STATEMENT);
    Printer printer = {.abbreviations = named ? &outline->names : NULL};
    print_term(&printer, term);
    return printer.text.bytes;
}

static char *bindings_formula(const Node *mapping) {
    Text text = {0};
    for (size_t i = 0; i < mapping->children.count; i += 2)
        text_format(&text, "%s%s = %s", i ? ", " : "", mapping->children.items[i].text.bytes,
                    mapping->children.items[i + 1].text.bytes);
    return text.bytes;
}

static char *function_formula(const Symbol *named) {
    Printer printer = {.binders = (uint32_t)named->arity};
    text_add(&printer.text, named->name);
    print_bound_names(&printer, printer.binders);
    text_add(&printer.text, " = ");
    print_term(&printer, named->body);
    return printer.text.bytes;
}

static void add_witness(ReportRows *rows, const Derivation *derivation) {
    if (!derivation->witness) {
        if (derivation->theorem->where->kind != TRUTH || derivation->theorem->pre->kind != TRUTH)
            PUSH(*rows,
                 (ReportRow){"Witness", NULL,
                             "none: the certificate does not show that the assumptions can hold"});
        return;
    }
    const Node *states = field_items(derivation->witness, "states");
    PUSH(*rows,
         derivation->theorem->denied
             ? (ReportRow){"Fails at", NULL, "these values, with 0 for all that is not listed"}
             : (ReportRow){"Witness", NULL,
                           "the assumptions hold here, with 0 for all that is not listed"});
    char *parameters = bindings_formula(field_items(derivation->witness, "parameters"));
    if (parameters)
        PUSH(*rows, (ReportRow){NULL, parameters, "parameters"});
    EACH_VALUE(witness_function, derivation->witness_functions)
        PUSH(*rows, (ReportRow){NULL, function_formula(witness_function.named), "a function"});
    EACH(state, states->children)
        PUSH(*rows, (ReportRow){NULL, bindings_formula(field_items(state, "values")),
                                formatted("a state of weight %s", field_text(state, "weight"))});
    if (!states->children.count)
        PUSH(*rows, (ReportRow){NULL, NULL, "the empty distribution"});
}

typedef struct {
    Text lists[3]; // of integers, reals and functions
    Map seen;
} Parameters;

static Term visit_parameters(Term term, void *context) {
    Parameters *found = context;
    const Symbol *symbol = term->kind == VARIABLE || term->kind == CALL ? term->symbol : NULL;
    if (symbol && (symbol->role == ROLE_PARAMETER || symbol->role == ROLE_FUNCTION) &&
        map_mark(&found->seen, (uintptr_t)symbol)) {
        Text *list = &found->lists[term->kind == CALL ? 2 : term->sort == SORT_REAL];
        text_format(list, "%s%s", list->length ? ", " : "", symbol->name);
    }
    return NULL;
}

static void add_parameters(ReportRows *rows, const Theorem *theorem) {
    static const char *const sorts[] = {"integer", "real", "function from integers to an integer"};
    const Term parts[] = {theorem->where, theorem->pre, theorem->command, theorem->post};
    Parameters found = {0};
    for (size_t i = 0; i < LENGTH(parts); i++)
        term_walk(parts[i], visit_parameters, &found);
    for (size_t i = 0; i < LENGTH(sorts); i++)
        if (found.lists[i].length)
            PUSH(*rows, (ReportRow){"For all", found.lists[i].bytes, sorts[i]});
}

static void add_lemmas(ReportRows *rows, const Derivation *derivation) {
    Text names = {0};
    Map seen = {0};
    EACH_VALUE(step, derivation->steps) {
        const char *name = step->cites ? name_intern(step->cites, strlen(step->cites)) : NULL;
        if (name && map_mark(&seen, NAME_KEY(name)))
            text_format(&names, "%s%s", names.length ? ", " : "", name);
    }
    if (names.length)
        PUSH(*rows, (ReportRow){"Rests on", NULL, names.bytes});
}

static ReportRows summary_of(const Outline *outline, const Derivation *derivation) {
    const Theorem *theorem = derivation->theorem;
    ReportRows rows = {0};
    Term post = theorem_filled(theorem, derivation->values.items);
    PUSH(rows, (ReportRow){theorem->denied ? "Disproved" : "Statement",
                           formatted("{ %s } %s { %s }", statement_part(outline, theorem->pre),
                                     statement_part(outline, theorem->command),
                                     statement_part(outline, post)),
                           NULL});
    size_t offset = theorem->start;
    if (theorem->imported)
        PUSH(rows,
             (ReportRow){"Stated in", NULL, input_file(&outline->source->input, &offset)->path});
    add_parameters(&rows, theorem);
    if (theorem->where->kind != TRUTH)
        PUSH(rows, (ReportRow){"Assuming", statement_part(outline, theorem->where), NULL});
    for (size_t i = 0; i < derivation->values.count; i++) {
        Term value = derivation->values.items[i], question = question_of(theorem, i);
        char *answer = formatted("%s %s %s", statement_part(outline, question->args[0]),
                                 kind_spelling(question->kind), term_text(value));
        PUSH(rows, (ReportRow){"Value", answer, number_gloss(value->number)});
    }
    add_witness(&rows, derivation);
    add_lemmas(&rows, derivation);
    if (derivation->steps.count)
        PUSH(rows, (ReportRow){"Rules", NULL,
                               formatted("%zu step%s: %s", derivation->steps.count,
                                         derivation->steps.count > 1 ? "s" : "",
                                         rule_tally(derivation->steps))});
    return rows;
}

typedef struct {
    Chapter *chapter;
    Detail detail;
    Map seen;
} Glossary;

static void define(Glossary *glossary, const char *name) {
    const Derivation *derivation = glossary->chapter->derivation;
    const Meaning *meaning = scope_find(&derivation->scope, name);
    if (!meaning || glossary->chapter->names.count >= glossary->detail.names ||
        !map_mark(&glossary->seen, NAME_KEY(name)))
        return;
    Term body = meaning->function ? meaning->function->body : meaning->term;
    if (!body || (!meaning->function && body->kind == VARIABLE))
        return;
    // Both sides must give the arguments the same names.
    size_t arity = meaning->function ? meaning->function->arity : meaning->arity;
    Printer printer = {.abbreviations = &derivation->names,
                       .limit = 8 * glossary->detail.formula_bytes,
                       .binders = (uint32_t)arity};
    text_add(&printer.text, name);
    print_bound_names(&printer, printer.binders);
    text_add(&printer.text, " := ");
    print_spelled_out(&printer, body);
    PUSH(glossary->chapter->names, (ReportRow){name, cut_short(printer.text, printer.limit), NULL});
}

static void define_words(Glossary *glossary, const char *formula) {
    while (formula && *formula) {
        size_t length = strspn(formula, WORD_CHARACTERS);
        if (length)
            define(glossary, name_intern(formula, length));
        formula += length ? length : 1;
    }
}

static void define_rows(Glossary *glossary, const ReportRows *rows) {
    for (size_t i = 0; i < rows->count; i++) // the list may grow meanwhile
        define_words(glossary, rows->items[i].formula);
}

static void define_item(Glossary *glossary, const Item *item) {
    define_words(glossary, item->formula);
    for (size_t i = 0; i < item->children.count; i++)
        define_item(glossary, item->children.items[i]);
}

// Defines the names that the chapter shows, and those that their definitions show.
static void add_glossary(Chapter *chapter, Detail detail) {
    Glossary glossary = {chapter, detail, {0}};
    define_rows(&glossary, &chapter->summary);
    EACH(listing, chapter->listings)
        EACH_VALUE(line, listing->lines)
            define_words(&glossary, line.formula);
    EACH_VALUE(tree, chapter->trees)
        define_item(&glossary, tree);
    EACH(table, chapter->tables)
        define_rows(&glossary, &table->description);
    define_rows(&glossary, &chapter->names);
    if (chapter->names.count >= detail.names)
        PUSH(chapter->names,
             (ReportRow){NULL, NULL, "Further names are defined in the certificate."});
}

static ReportRow column_row(const Node *column, const char *keys) {
    const char *formula = field_text(column, "formula"), *round = field_text(column, "round");
    const char *otherwise = field_text(column, "otherwise");
    return (ReportRow){"Column",
                       formatted("%s(%s)%s%s", field_text(column, "name"), keys,
                                 formula ? " := " : "", formula ? formula : ""),
                       formatted("%s%s%s%s, %.60s off the table", field_text(column, "sort"),
                                 formula ? ", where no cell is listed" : "",
                                 round ? ", rounded " : "", round ? round : "",
                                 otherwise ? otherwise : "0")};
}

static TableSummary table_summary(const Node *table) {
    TableSummary summary = {0};
    const Node *keys = field_items(table, "keys"), *columns = field_items(table, "columns");
    Text listed = {0};
    for (size_t i = 0; i < keys->children.count; i++)
        text_format(&listed, "%s%s", i ? ", " : "", keys->children.items[i].text.bytes);
    size_t lines = 0;
    for (const char *row = field_text(table, "rows"); row && *row; lines++) {
        size_t length = strcspn(row, "\n");
        if (lines < TABLE_ROWS_SHOWN)
            PUSH(summary.first_rows,
                 formatted("%.*s%s", length > ROW_BYTES ? ROW_BYTES : (int)length, row,
                           length > ROW_BYTES ? "…" : ""));
        row += length + (row[length] != '\0');
    }
    if (lines > TABLE_ROWS_SHOWN)
        PUSH(summary.first_rows, "…");
    PUSH(summary.description,
         (ReportRow){
             "Table", formatted("%s(%s)", field_text(table, "name"), listed.bytes),
             formatted("holds at the rows, which take %zu line%s", lines, lines == 1 ? "" : "s")});
    for (size_t i = 0; i < columns->children.count; i++)
        PUSH(summary.description, column_row(&columns->children.items[i], listed.bytes));
    return summary;
}

static Chapter chapter_of(const Outline *outline, const Derivation *derivation, Detail detail) {
    Chapter chapter = {
        .derivation = derivation,
        .name = derivation->theorem->name,
        .logic = derivation->theorem->probabilistic ? "PHL" : "PHL_d",
        .summary = summary_of(outline, derivation),
        .trees = derivation_trees(derivation, detail),
    };
    if (!derivation->theorem->denied)
        annotate_program(&chapter, detail);
    for (size_t i = 0; i < derivation->tables->children.count; i++)
        PUSH(chapter.tables, table_summary(&derivation->tables->children.items[i]));
    add_glossary(&chapter, detail);
    return chapter;
}

Report report_of(const char *file, Text certificate, const char *only, Detail detail) {
    Document *document = allocate(1, sizeof *document);
    document_read(document, certificate.bytes, certificate.length);
    Outline outline = outline_of(certificate_source(document));
    const Node *entries = field_items(&document->root, "theorems");
    Report report = {.file = file, .source = &outline.source->input};
    const char *digest = SHA256Data((const uint8_t *)certificate.bytes, certificate.length,
                                    allocate(SHA256_DIGEST_STRING_LENGTH, 1));
    PUSH(report.summary, (ReportRow){"Certificate", NULL, file});
    PUSH(report.summary, (ReportRow){"SHA-256", NULL, digest});
    size_t count = entries->children.count;
    PUSH(report.summary,
         (ReportRow){"Verdict", NULL,
                     formatted("accepted by phl-check: %zu theorem%s, format %s", count,
                               count > 1 ? "s" : "", field_text(&document->root, "format"))});
    for (const Input *imported = report.source->next; imported; imported = imported->next)
        PUSH(report.summary, (ReportRow){"Imports", NULL, imported->path});
    EACH_VALUE(warning, comment_warnings(report.source))
        PUSH(report.summary,
             (ReportRow){
                 "Warning", NULL,
                 formatted("%s: %s", input_place(report.source, warning.offset), warning.text)});
    EACH(entry, entries->children)
        if (!only || strcmp(field_text(entry, "name"), only) == 0)
            PUSH(report.chapters,
                 chapter_of(&outline, derivation_read(document, &outline, entry), detail));
    REQUIRE(report.chapters.count, "phl explain: %s has no theorem '%s'", text_for_line(file),
            text_for_line(only));
    return report;
}
