#include "driver/certificate/definitions.h"

#include "algebra/lists.h"
#include "printer.h"
#include "proof/series.h"
#include "proof/step.h"

#include <string.h>

enum {
    SHORT = 40,            // bytes in a term that is easier to read than to look up
    WORTH_A_NAME = 80,     // bytes that a name must save
    TINY = 10,             // bytes in a term that no name would shorten
    WORTH_ANY_NAME = 4000, // bytes that a name for a short term must save
    DEEPEST = 200,         // brackets within each other, well below the reader's limit
    SMALL_FUNCTION = 200   // symbols in a body that is written in full, with telling argument names
};

typedef struct {
    size_t count;
    bool needs_name;
    size_t width, depth; // as written, with its parts abbreviated
} TermUse;

typedef struct {
    Terms formals; // empty if the body keeps its bound variables
    Term body;
    bool declared;
} Function;

static TermUse *use_of(const Definitions *definitions, Term term) {
    return map_get(&definitions->uses, term->id);
}

static const char *source_name(const Definitions *definitions, Term term) {
    return map_get(&definitions->outline->names, term->id);
}

// The printer looks through these, as in `a - b` and `a < b < c`, so only their parts get names.
static bool is_transparent(Term term) {
    return term_is_comparison(term) || (term->kind == NEGATE && term->args[0]->kind != NEGATE);
}

// Names each argument after a variable that a call passes there.
static Terms choose_formals(const Scope *scope, Term call) {
    Terms formals = {0};
    SCOPED_MAP(taken);
    EACH_VALUE(part, term_arguments(call)) {
        Terms read = part->size > SMALL_FUNCTION ? NO_TERMS : free_variables(part);
        const char *name =
            read.count && read.items[0]->sort != SORT_ARRAY ? read.items[0]->symbol->name : NULL;
        if (!name || map_get(&taken, NAME_KEY(name)))
            name = fresh_name(scope, "x");
        map_put(&taken, NAME_KEY(name), name);
        PUSH(formals, term_variable(symbol_new(name, ROLE_LOCAL, SORT_INTEGER, 0)));
    }
    return formals;
}

// What holds an approximant cannot be named before it, so its property spells that out.
static void count_property(Definitions *definitions, Term part, const Symbol *approximant) {
    if (!term_holds(part, approximant)) {
        definitions_count(definitions, part);
        return;
    }
    for (size_t i = 0; i < part->count; i++)
        count_property(definitions, part->args[i], approximant);
}

static void count_series(Definitions *definitions, const Symbol *symbol) {
    const NamedPreterm *series = symbol->series;
    if (symbol->role == ROLE_APPROXIMANT) {
        definitions_count(definitions, series_head(series->limit));
        count_property(definitions, series->property, symbol);
        return;
    }
    definitions_count(definitions, series->command);
    definitions_count(definitions, series->post);
}

static void count_function(Definitions *definitions, Term call) {
    const Symbol *symbol = call->symbol;
    if (map_get(&definitions->functions, (uintptr_t)symbol))
        return;
    Function *function = allocate(1, sizeof *function);
    map_put(&definitions->functions, (uintptr_t)symbol, function);
    if (symbol->role == ROLE_TABLE || symbol->role == ROLE_COLUMN)
        PUSH(definitions->tables, symbol);
    if (symbol->series)
        count_series(definitions, symbol);
    if (symbol->role != ROLE_NAMED)
        return;
    function->body = symbol->body;
    if (symbol->body->size <= SMALL_FUNCTION) {
        function->formals = choose_formals(&definitions->outline->source->scope, call);
        function->body = term_open(symbol->body, symbol->arity, function->formals.items);
    }
    definitions_count(definitions, function->body);
}

void definitions_count(Definitions *definitions, Term term) {
    bool first = !use_of(definitions, term);
    REMEMBERED(&definitions->uses, term->id, ALLOCATED((TermUse){0}))->count++;
    bool spelled_out = !source_name(definitions, term) && (first || is_transparent(term));
    for (size_t i = 0; spelled_out && i < term->count; i++)
        definitions_count(definitions, term->args[i]);
    if (first && term->kind == CALL)
        count_function(definitions, term);
    if (first)
        PUSH(definitions->order, term);
}

void definitions_count_calls(Definitions *definitions, Term term) {
    for (size_t i = 0; i < term->count; i++)
        definitions_count_calls(definitions, term->args[i]);
    if (term->kind == CALL && !use_of(definitions, term))
        definitions_count(definitions, term);
}

void definitions_count_named(Definitions *definitions, Term term) {
    definitions_count(definitions, term);
    use_of(definitions, term)->needs_name = true;
}

static size_t own_width(Term term) {
    if (term->kind == NUMBER) {
        SCOPED char *text = term_text(term);
        return strlen(text);
    }
    size_t name = term->kind == VARIABLE || term->kind == CALL ? strlen(term->symbol->name) : 1;
    return name + (term->kind == IF || term->kind == WHILE ? 8 : 2) * term->count;
}

static bool deserves_name(const Definitions *definitions, Term term) {
    TermUse *use = use_of(definitions, term);
    use->width = own_width(term);
    for (size_t i = 0; i < term->count; i++) {
        const TermUse *part = use_of(definitions, term->args[i]);
        use->width += part->width;
        use->depth = LARGER(use->depth, part->depth + (term->kind != SEQUENCE));
    }
    if (term->kind == VARIABLE || term->traits & READS_LOCAL || is_transparent(term) ||
        term->sort == SORT_ARRAY)
        return use->needs_name;
    size_t width = use->width > 4 * term->loose ? use->width - 4 * term->loose : 0;
    size_t saved = (use->count - 1) * width;
    return use->needs_name || use->depth > DEEPEST || (width > SHORT && saved > WORTH_A_NAME) ||
           (width > TINY && saved > WORTH_ANY_NAME);
}

static const char *abbreviate(Definitions *definitions, Printer *printer, Term term) {
    bool command = term->sort == SORT_COMMAND;
    const char *stem = command ? "code" : term->sort == SORT_FORMULA ? "fact" : "term";
    const char *name = fresh_name(&definitions->outline->source->scope, stem);
    text_format(&printer->text, "%s %s", command ? "program" : "def", name);
    printer->binders = term->loose;
    print_bound_names(printer, term->loose);
    text_add(&printer->text, command ? " { " : " = ");
    print_spelled_out(printer, term);
    text_add(&printer->text, command ? " }\n" : ";\n");
    return name;
}

static void declare_series(Printer *printer, Symbol *symbol) {
    const NamedPreterm *series = symbol->series;
    printer->binders = 0;
    if (symbol->role == ROLE_APPROXIMANT) {
        text_format(&printer->text, "approximant %s of %s: ", symbol->name, series->limit->name);
        print_term(printer, series->property);
    } else {
        text_add(&printer->text, "preterm ");
        print_spelled_out(printer, series_head(symbol));
        text_add(&printer->text, " = ");
        print_spelled_out(printer, TERM(PRETERM, series->command, series->post));
    }
    text_add(&printer->text, ";\n");
}

static void declare_function(const Definitions *definitions, Printer *printer, Symbol *symbol) {
    Function *function = map_get(&definitions->functions, (uintptr_t)symbol);
    if (function->declared)
        return;
    function->declared = true;
    if (symbol->series) {
        declare_series(printer, symbol);
        return;
    }
    text_format(&printer->text, "fun %s", symbol->name);
    printer->binders = function->formals.count ? 0 : (uint32_t)symbol->arity;
    print_bound_names(printer, printer->binders);
    for (size_t i = 0; i < function->formals.count; i++)
        text_format(&printer->text, "%s%s%s", i ? ", " : "(",
                    function->formals.items[i]->symbol->name, i + 1 == symbol->arity ? ")" : "");
    text_add(&printer->text, " = ");
    print_term(printer, function->body);
    text_add(&printer->text, ";\n");
}

static void declare_variables(const Definitions *definitions, Text *text, Sort sort) {
    enum { ON_A_LINE = 10 };
    const char *keyword = sort == SORT_INTEGER ? "logical" : sort == SORT_REAL ? "real" : "array";
    size_t count = 0;
    EACH_VALUE(term, definitions->order) {
        if (term->kind != VARIABLE || term->symbol->role != ROLE_AUXILIARY || term->sort != sort)
            continue;
        if (count % ON_A_LINE)
            text_format(text, ", %s", term->symbol->name);
        else
            text_format(text, "%s%s %s", count ? ";\n" : "", keyword, term->symbol->name);
        if (term->symbol->arity > 1)
            text_format(text, "(%zu)", term->symbol->arity);
        count++;
    }
    text_add(text, count ? ";\n" : "");
}

Text definitions_write(Definitions *definitions) {
    Printer printer = {.abbreviations = &definitions->abbreviations};
    declare_variables(definitions, &printer.text, SORT_INTEGER);
    declare_variables(definitions, &printer.text, SORT_REAL);
    declare_variables(definitions, &printer.text, SORT_ARRAY);
    EACH_VALUE(term, definitions->order) {
        const char *name = source_name(definitions, term);
        if (term->kind == CALL && (term->symbol->role == ROLE_NAMED || term->symbol->series))
            declare_function(definitions, &printer, term->symbol);
        if (!name && deserves_name(definitions, term))
            name = abbreviate(definitions, &printer, term);
        if (!name)
            continue;
        map_put(&definitions->abbreviations, term->id, name);
        *use_of(definitions, term) = (TermUse){.width = strlen(name) + 4 * term->loose};
    }
    return printer.text;
}
