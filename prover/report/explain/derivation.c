#include "report/explain/derivation.h"

#include "base/each.h"
#include "driver/certificate/claims.h"

#include <string.h>

static const Node *field(const Node *mapping, const char *key) {
    for (size_t i = 0; i < mapping->children.count; i += 2)
        if (strcmp(mapping->children.items[i].text.bytes, key) == 0)
            return &mapping->children.items[i + 1];
    return NULL;
}

const char *field_text(const Node *mapping, const char *key) {
    const Node *node = field(mapping, key);
    return node ? node->text.bytes : NULL;
}

const Node *field_items(const Node *mapping, const char *key) {
    static const Node empty = {.kind = NODE_LIST};
    const Node *node = field(mapping, key);
    return node ? node : &empty;
}

static const char *interned(const char *text) {
    return name_intern(text, strlen(text));
}

static void read_text(Derivation *derivation, const char *text, void (*read)(Reader *, void *),
                      void *result) {
    Input input = {"the certificate", .text = {(char *)text, strlen(text), 0}};
    reader_run(&(Reader){.scope = &derivation->scope, .in_certificate = true}, &input, read,
               result);
}

static void read_value(Reader *reader, void *result) {
    PUSH(*(Terms *)result, read_any(reader));
}

static void read_definitions(Reader *reader, void *result) {
    Derivation *derivation = result;
    while (reader->lexer.token.kind != TOKEN_END) {
        Lexer ahead = reader->lexer;
        lexer_advance(&ahead);
        if (!read_declaration(reader))
            return;
        const Meaning *meaning = scope_find(reader->scope, ahead.token.spelling);
        Term term = meaning->term;
        if (!term || term->kind == VARIABLE || term->kind == BOUND || term->loose != meaning->arity)
            continue;
        map_put(&derivation->names, term->id, ahead.token.spelling);
        symbol_new(ahead.token.spelling, ROLE_NAMED, term->sort, 0); // keeps it from binders
    }
}

static void declare_symbol(Scope *scope, const Node *node, Role role, Sort sort, size_t arity) {
    Symbol *symbol = symbol_new(field_text(node, "name"), role, sort, arity);
    scope_declare(scope, symbol->name, (Meaning){.function = symbol});
}

static void declare_tables(Derivation *derivation) {
    EACH(table, derivation->tables->children) {
        const Node *columns = field_items(table, "columns");
        size_t arity = field_items(table, "keys")->children.count;
        declare_symbol(&derivation->scope, table, ROLE_TABLE, SORT_FORMULA, arity);
        EACH(column, columns->children) {
            bool whole = strcmp(field_text(column, "sort"), "integer") == 0;
            declare_symbol(&derivation->scope, column, ROLE_COLUMN,
                           whole ? SORT_INTEGER : SORT_REAL, arity);
        }
    }
}

static Inference *read_step(Derivation *derivation, const Node *node, const Map *earlier) {
    Inference *step = ALLOCATED((Inference){.name = interned(field_text(node, "name")),
                                            .rule = interned(field_text(node, "rule")),
                                            .cites = field_text(node, "cites"),
                                            .number = derivation->steps.count + 1});
    while (!field(node, claim_key(step->claim.kind)))
        step->claim.kind++;
    read_text(derivation, field_text(node, claim_key(step->claim.kind)), read_claim, &step->claim);
    EACH_VALUE(use, field_items(node, "uses")->children) {
        Inference *used = map_get(earlier, NAME_KEY(interned(use.text.bytes)));
        used->users++;
        if (used->claim.kind == CLAIM_VALID)
            PUSH(step->clauses, used);
        else
            PUSH(step->premises, used);
    }
    return step;
}

static void adopt_source_names(Derivation *derivation, const Outline *outline, Map *seen,
                               Term term) {
    if (!term->count || !map_mark(seen, term->id))
        return;
    if (map_get(&outline->names, term->id))
        map_put(&derivation->names, term->id, map_get(&outline->names, term->id));
    for (size_t i = 0; i < term->count; i++)
        adopt_source_names(derivation, outline, seen, term->args[i]);
}

static void read_declarations(Derivation *derivation, const Node *node) {
    derivation->tables = field_items(node, "tables");
    declare_tables(derivation);
    if (field(node, "definitions"))
        read_text(derivation, field_text(node, "definitions"), read_definitions, derivation);
}

// The witness has a scope of its own.
static void read_witness_functions(Derivation *derivation) {
    Derivation own = {.scope = {.outer = derivation->scope.outer}};
    read_declarations(&own, derivation->witness);
    const Node *parameters = field_items(derivation->witness, "parameters");
    for (size_t i = 0; i < parameters->children.count; i += 2) {
        const Node *key = &parameters->children.items[i];
        const Meaning *parameter = scope_find(&own.scope, interned(key->text.bytes));
        if (parameter && parameter->function)
            PUSH(derivation->witness_functions,
                 (FunctionValue){parameter->function,
                                 scope_find(&own.scope, interned(key[1].text.bytes))->function});
    }
}

Derivation *derivation_read(Document *document, const Outline *outline, const Node *entry) {
    Derivation *derivation = ALLOCATED((Derivation){
        .theorem = source_theorem(outline->source, field_text(entry, "name")),
        .witness = node_field(document, entry, "witness", NODE_MAPPING, false),
        .scope = {.outer = &outline->source->scope},
    });
    const Node *proof = derivation->theorem->denied ? derivation->witness : entry;
    const Node *values = field_items(entry, "values"), *steps = field_items(proof, "steps");
    EACH_VALUE(child, values->children)
        read_text(derivation, child.text.bytes, read_value, &derivation->values);
    if (derivation->witness)
        read_witness_functions(derivation);
    read_declarations(derivation, proof);
    Map by_name = {0}, seen = {0};
    for (size_t i = 0; i < steps->children.count; i++) {
        Inference *step = read_step(derivation, &steps->children.items[i], &by_name);
        map_put(&by_name, NAME_KEY(step->name), step);
        PUSH(derivation->steps, step);
        EACH_VALUE(part, claim_parts(&step->claim))
            adopt_source_names(derivation, outline, &seen, part);
    }
    return derivation;
}

char *cut_short(Text text, size_t limit) {
    if (text.length <= limit)
        return text.bytes;
    size_t end = limit;
    while (end > limit / 2 && text.bytes[end] != ' ')
        end--;
    text.length = text.bytes[end] == ' ' ? end : limit;
    text_add(&text, " …");
    return text.bytes;
}

char *derivation_term(const Derivation *derivation, Term term, size_t limit) {
    Printer printer = {.abbreviations = &derivation->names, .limit = limit, .binders = term->loose};
    print_term(&printer, term);
    return cut_short(printer.text, limit);
}

char *derivation_spelled_out(const Derivation *derivation, Term term, size_t limit) {
    Printer printer = {.abbreviations = &derivation->names, .limit = limit, .binders = term->loose};
    print_spelled_out(&printer, term);
    return cut_short(printer.text, limit);
}
