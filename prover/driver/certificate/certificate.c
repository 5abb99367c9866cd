#include "driver/certificate/certificate.h"

#include "base/each.h"
#include "base/reread.h"
#include "driver/certificate/claims.h"
#include "driver/certificate/needs.h"
#include "driver/certificate/polish.h"
#include "driver/certificate/scalar.h"
#include "driver/certificate/tables.h"
#include "proof/rules.h"
#include "version.h"

#include <string.h>

enum { IMPORT_MARGIN = 2, ENTRY_MARGIN = 4, WITNESS_MARGIN = 6 };

typedef struct {
    struct StepNode step;
    size_t number;
} Line;

typedef struct {
    LIST(Line *) lines;
    Map by_step, by_claim;
    Map polished;
    Definitions definitions;
} StepListing;

// Starts an entry that needs the second format.
#define NEEDS_SECOND "  # needs " SECOND_FORMAT " for "

Text certificate_of(const Input *files, size_t count, const Text *entries) {
    format_start(false);
    source_of_files(files); // what was left out of it needs nothing
    bool second = format_needed();
    for (size_t i = 0; i < count; i++)
        second |= strncmp(entries[i].bytes, NEEDS_SECOND, strlen(NEEDS_SECOND)) == 0;
    Text text = {0};
    text_format(&text, "format: %s\nsource: ", second ? SECOND_FORMAT : FIRST_FORMAT);
    scalar_add_block(&text, files->text, 0);
    text_add(&text, files->next ? "imports:\n" : "");
    for (const Input *file = files->next; file; file = file->next) {
        scalar_add_block_key(&text, file->path, IMPORT_MARGIN);
        scalar_add_block(&text, file->text, IMPORT_MARGIN);
    }
    text_add(&text, "theorems:\n");
    for (size_t i = 0; i < count; i++)
        text_append(&text, entries[i].bytes, entries[i].length);
    return text;
}

const Source *certificate_source(Document *document) {
    const Node *root = &document->root;
    const Node *imports = node_field(document, root, "imports", NODE_MAPPING, false);
    size_t count = imports ? imports->children.count / 2 : 0;
    Input *files = allocate(count + 1, sizeof *files);
    files[0] =
        (Input){"source", .text = node_field(document, root, "source", NODE_SCALAR, true)->text};
    for (size_t i = 0; i < count; i++) {
        const Node *key = &imports->children.items[2 * i];
        files[i + 1] = (Input){key->text.bytes, node_as(document, key + 1, NODE_SCALAR)->text,
                               .path = key->text.bytes};
        files[i].next = &files[i + 1];
    }
    return source_of_files(files);
}

// Equal claims have equal keys. Should two others ever meet, the checker would reject.
static uint64_t key_of(const Claim *claim) {
    uint64_t hash = hash_mix(hash_mix(claim->kind, claim->relation), claim->hypotheses.count);
    SCOPED Terms parts = claim_parts(claim);
    EACH_VALUE(part, parts)
        hash = hash_mix(hash, part->id);
    return hash | 1;
}

static Line *add_line(StepListing *listing, struct StepNode step) {
    Line *line = ALLOCATED((Line){step, listing->lines.count + 1});
    PUSH(listing->lines, line);
    SCOPED Terms parts = claim_parts(&step.claim);
    EACH_VALUE(part, parts)
        definitions_count(&listing->definitions, part);
    for (size_t i = 0; i < step.with.count; i++)
        definitions_count(&listing->definitions, step.with.items[i]);
    return line;
}

// Each claim is derived once. The theorem itself is listed last, and as the source has it.
static void list_step(StepListing *listing, Step step, bool is_theorem) {
    if (!is_theorem && map_get(&listing->by_step, step->id))
        return;
    uint64_t key = key_of(&step->claim);
    for (size_t i = 0; i < step->uses.count && (is_theorem || !map_get(&listing->by_claim, key));
         i++)
        list_step(listing, step->uses.items[i], false);
    Line *line = is_theorem ? NULL : map_get(&listing->by_claim, key);
    if (!line)
        line = add_line(listing, is_theorem ? *step : polished_step(&listing->polished, step));
    map_put(&listing->by_claim, key, line);
    map_put(&listing->by_step, step->id, line);
}

static void print_terms(Printer *printer, Terms terms) {
    for (size_t i = 0; i < terms.count; i++) {
        text_add(&printer->text, i ? ", '" : "['");
        print_term(printer, terms.items[i]);
        text_add(&printer->text, "'");
    }
    text_add(&printer->text, "]");
}

static void print_line(Printer *printer, const StepListing *listing, const Line *line, int margin) {
    Text *text = &printer->text;
    Step step = &line->step;
    text_format(text, "%*s  - {name: s%zu, rule: ", margin, "", line->number);
    scalar_add(text, step->rule);
    if (step->cites) {
        text_add(text, ", cites: ");
        scalar_add(text, step->cites);
    }
    for (size_t i = 0; i < step->uses.count; i++) {
        const Line *used = map_get(&listing->by_step, step->uses.items[i]->id);
        text_format(text, "%ss%zu", i ? ", " : ", uses: [", used->number);
    }
    text_add(text, step->uses.count ? "]" : "");
    if (step->with.count) {
        text_add(text, ", with: ");
        print_terms(printer, step->with);
    }
    text_format(text, ", %s: '", claim_key(step->claim.kind));
    print_claim(printer, &step->claim);
    text_add(text, "'}\n");
}

static void add_bindings(Text *text, Bindings bindings, FunctionValues functions) {
    text_add(text, "{");
    for (size_t i = 0; i < bindings.count; i++) {
        text_add(text, i ? ", " : "");
        scalar_add_key(text, term_text(bindings.items[i].name));
        text_format(text, ": '%s'", term_text(bindings.items[i].value));
    }
    for (size_t i = 0; i < functions.count; i++) {
        text_add(text, i || bindings.count ? ", " : "");
        scalar_add_key(text, functions.items[i].parameter->name);
        text_format(text, ": '%s'", functions.items[i].named->name);
    }
    text_add(text, "}");
}

static void add_definitions(Text *text, Text definitions, int margin) {
    if (!definitions.length)
        return;
    text_format(text, "%*sdefinitions: ", margin, "");
    scalar_add_block(text, definitions, margin);
}

static void add_steps(Text *text, const StepListing *listing, int margin) {
    Printer printer = {.text = *text, .abbreviations = &listing->definitions.abbreviations};
    text_format(&printer.text, "%*ssteps:\n", margin, "");
    for (size_t i = 0; i < listing->lines.count; i++)
        print_line(&printer, listing, listing->lines.items[i], margin);
    *text = printer.text;
}

static StepListing witness_listing(const Outline *outline, const Witness *witness) {
    StepListing listing = {.definitions = {.outline = outline}};
    for (size_t i = 0; witness && i < witness->functions.count; i++) {
        Symbol *named = witness->functions.items[i].named;
        Terms zeros = {0};
        while (zeros.count < named->arity)
            PUSH(zeros, term_long(0));
        definitions_count(&listing.definitions, term_call(named, zeros.count, zeros.items));
    }
    if (witness && witness->proof)
        list_step(&listing, witness->proof, true);
    return listing;
}

static void add_witness(Text *text, const Witness *witness, StepListing *listing) {
    text_add(text, "    witness:\n");
    TableList tables = tables_count(&listing->definitions);
    Text definitions = definitions_write(&listing->definitions);
    tables_write(text, &listing->definitions, tables, WITNESS_MARGIN);
    add_definitions(text, definitions, WITNESS_MARGIN);
    text_add(text, "      parameters: ");
    add_bindings(text, witness->parameters, witness->functions);
    text_add(text, witness->input.count ? "\n      states:\n" : "\n      states: []\n");
    EACH_VALUE(state, witness->input) {
        text_format(text, "        - {weight: '%s', values: ", term_text(state.weight));
        add_bindings(text, state.values, (FunctionValues){0});
        text_add(text, "}\n");
    }
    if (witness->proof)
        add_steps(text, listing, WITNESS_MARGIN);
}

static void note_listing(const StepListing *listing) {
    EACH_VALUE(line, listing->lines) {
        note_rule(line->step.rule);
        if (rule_is_evaluation(line->step.rule))
            note_evaluation(line->step.claim);
    }
    for (size_t i = 0; i < listing->definitions.order.count; i++)
        note_term(listing->definitions.order.items[i]);
}

// What in an entry needs the second format, or NULL.
static const char *entry_need(const StepListing *own, const Witness *witness,
                              const StepListing *of_witness) {
    format_start(false);
    note_listing(own);
    if (witness)
        note_witness(witness);
    note_listing(of_witness);
    return format_needed();
}

Text certificate_entry(const Outline *outline, const Theorem *theorem, const Result *result) {
    StepListing listing = {.definitions = {.outline = outline}};
    for (size_t i = 0; i < result->roots.count; i++)
        list_step(&listing, result->roots.items[i], i + 1 == result->roots.count);
    TableList tables = tables_count(&listing.definitions);
    Text definitions = definitions_write(&listing.definitions);
    StepListing of_witness = witness_listing(outline, result->witness);
    const char *need = entry_need(&listing, result->witness, &of_witness);

    Printer printer = {0};
    Text *text = &printer.text;
    if (need)
        text_format(text, NEEDS_SECOND "%s\n", need);
    text_add(text, "  - name: ");
    scalar_add(text, theorem->name);
    if (result->values.count) {
        text_add(text, "\n    values: ");
        print_terms(&printer, result->values);
    }
    text_add(text, "\n");
    if (result->witness)
        add_witness(text, result->witness, &of_witness);
    tables_write(text, &listing.definitions, tables, ENTRY_MARGIN);
    add_definitions(text, definitions, ENTRY_MARGIN);
    if (result->roots.count)
        add_steps(text, &listing, ENTRY_MARGIN);
    return printer.text;
}

Text lemmas_entry(const Outline *outline, const Theorem *theorem, Steps steps) {
    Term truth = term_truth(true);
    Result result = {.roots = steps_of(steps.count, steps.items)};
    PUSH(result.roots, rule_axiom(CLAIM_PHL_D, truth, term_make(SKIP, 0, NULL), truth));
    return certificate_entry(outline, theorem, &result);
}
