#include "driver/certificate/certificate.h"

#include "driver/certificate/claims.h"
#include "driver/certificate/polish.h"
#include "driver/certificate/scalar.h"
#include "driver/certificate/tables.h"
#include "proof/rules.h"
#include "version.h"

enum { ENTRY_MARGIN = 4 };

typedef struct {
    struct StepNode step;
    size_t number;
} Line;

typedef struct {
    LIST(Line *) lines;
    Map by_step, by_claim;
    Map polished;
    Definitions definitions;
} Listing;

Text certificate_head(Text source) {
    Text text = {0};
    text_add(&text, "format: " FIRST_FORMAT "\nsource: ");
    scalar_add_block(&text, source, 0);
    text_add(&text, "theorems:\n");
    return text;
}

// Equal claims have equal keys. Should two others ever meet, the checker would reject.
static uint64_t key_of(const Claim *claim) {
    uint64_t hash = hash_mix(hash_mix(claim->kind, claim->relation), claim->hypotheses.count);
    Terms parts = claim_parts(claim);
    for (size_t i = 0; i < parts.count; i++)
        hash = hash_mix(hash, parts.items[i]->id);
    release((void *)parts.items);
    return hash | 1;
}

static Line *add_line(Listing *listing, struct StepNode step) {
    Line *line = allocate(1, sizeof *line);
    *line = (Line){step, listing->lines.count + 1};
    PUSH(listing->lines, line);
    Terms parts = claim_parts(&step.claim);
    for (size_t i = 0; i < parts.count; i++)
        definitions_count(&listing->definitions, parts.items[i]);
    for (size_t i = 0; i < step.with.count; i++)
        definitions_count(&listing->definitions, step.with.items[i]);
    release((void *)parts.items);
    return line;
}

// Each claim is derived once. The theorem itself is listed last, and as the source has it.
static void list_step(Listing *listing, Step step, bool is_theorem) {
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

static void print_line(Printer *printer, const Listing *listing, const Line *line) {
    Text *text = &printer->text;
    Step step = &line->step;
    text_format(text, "      - {name: s%zu, rule: ", line->number);
    scalar_add(text, step->rule);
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

static void add_bindings(Text *text, Bindings bindings) {
    text_add(text, "{");
    for (size_t i = 0; i < bindings.count; i++) {
        text_add(text, i ? ", " : "");
        scalar_add_key(text, term_text(bindings.items[i].name));
        text_format(text, ": '%s'", term_text(bindings.items[i].value));
    }
    text_add(text, "}");
}

static void add_witness(Text *text, const Counterexample *witness) {
    text_add(text, "    witness:\n      parameters: ");
    add_bindings(text, witness->parameters);
    text_add(text, witness->input.count ? "\n      states:\n" : "\n      states: []\n");
    for (size_t i = 0; i < witness->input.count; i++) {
        WeightedState state = witness->input.items[i];
        text_format(text, "        - {weight: '%s', values: ", term_text(state.weight));
        add_bindings(text, state.values);
        text_add(text, "}\n");
    }
}

Text certificate_entry(const Outline *outline, const Theorem *theorem, const Result *result) {
    Listing listing = {.definitions = {.outline = outline}};
    for (size_t i = 0; i < result->roots.count; i++)
        list_step(&listing, result->roots.items[i], i + 1 == result->roots.count);
    TableList tables = tables_count(&listing.definitions);
    Text definitions = definitions_write(&listing.definitions);

    Printer printer = {0};
    Text *text = &printer.text;
    text_add(text, "  - name: ");
    scalar_add(text, theorem->name);
    if (result->values.count) {
        text_add(text, "\n    values: ");
        print_terms(&printer, result->values);
    }
    text_add(text, "\n");
    if (result->witness)
        add_witness(text, result->witness);
    tables_write(text, &listing.definitions, tables);
    if (definitions.length) {
        text_add(text, "    definitions: ");
        scalar_add_block(text, definitions, ENTRY_MARGIN);
    }
    text_add(text, "    steps:\n");
    printer.abbreviations = &listing.definitions.abbreviations;
    for (size_t i = 0; i < listing.lines.count; i++)
        print_line(&printer, &listing, listing.lines.items[i]);
    return printer.text;
}

Text lemmas_entry(const Outline *outline, const Theorem *theorem, Steps steps) {
    Term truth = term_truth(true);
    Result result = {.roots = steps_of(steps.count, steps.items)};
    PUSH(result.roots, rule_axiom(CLAIM_PHL_D, truth, term_make(SKIP, 0, NULL), truth));
    return certificate_entry(outline, theorem, &result);
}
