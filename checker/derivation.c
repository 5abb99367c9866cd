#include "derivation.h"

#include "normal.h"
#include "rules.h"
#include "table.h"
#include "version.h"
#include "witness.h"

typedef struct {
    Progress *progress;
    Document *document;
    const Theorem *theorem;
    Term where; // what its steps may assume
    Scope scope;
    Map steps;  // from a name to its claim, once that is checked
    Map proved; // the normal forms φ of steps `|- φ`
} Derivation;

static Input scalar_input(Document *document, const Node *node) {
    return (Input){"in its text", .text = node_as(document, node, NODE_SCALAR)->text};
}

static void read_scalar(Derivation *derivation, const Node *node, void (*read)(Reader *, void *),
                        void *result) {
    Input input = scalar_input(derivation->document, node);
    reader_run(&(Reader){.scope = &derivation->scope, .in_certificate = true}, &input, read,
               result);
}

Term scalar_term(Document *document, Scope *scope, const Node *node) {
    return certificate_term(scope, scalar_input(document, node), (Names){0});
}

Term scalar_number(Document *document, Scope *scope, const Node *node) {
    Term term = scalar_term(document, scope, node);
    REQUIRE(term->kind == NUMBER, "expected a rational number, but found %s", term_brief(term));
    return term;
}

static void read_definitions(Reader *reader, void *result) {
    (void)result;
    while (read_declaration(reader))
        continue;
}

const char *scalar_name(Document *document, const Node *node) {
    Text text = node_as(document, node, NODE_SCALAR)->text;
    return name_intern(text.bytes, text.length);
}

static const Claim *read_conclusion(Derivation *derivation, const Node *step) {
    Claim *claim = allocate(1, sizeof *claim);
    size_t found = 0;
    for (ClaimKind kind = 0; kind < CLAIM_KINDS; kind++) {
        const Node *text =
            node_field(derivation->document, step, claim_key(kind), NODE_SCALAR, false);
        if (text && !found++) {
            claim->kind = kind;
            read_scalar(derivation, text, read_claim, claim);
        }
    }
    REQUIRE(found == 1, "expected one conclusion, but found %zu", found);
    return claim;
}

static void read_uses(Derivation *derivation, const Node *step, Inference *inference) {
    Document *document = derivation->document;
    const Node *uses = node_field(document, step, "uses", NODE_LIST, false);
    for (size_t i = 0; uses && i < uses->children.count; i++) {
        const char *name = scalar_name(document, &uses->children.items[i]);
        const Claim *used = map_get(&derivation->steps, NAME_KEY(name));
        REQUIRE(used, "no earlier step is named '%.60s'", name);
        if (used->kind == CLAIM_VALID)
            PUSH(inference->clauses, *used);
        else
            PUSH(inference->premises, used);
    }
    const Node *with = node_field(document, step, "with", NODE_LIST, false);
    for (size_t i = 0; with && i < with->children.count; i++)
        PUSH(inference->with, scalar_term(document, &derivation->scope, &with->children.items[i]));
}

const Node **entry_of(const Progress *progress, const Theorem *theorem) {
    return &progress->entries[theorem - progress->source->theorems.items];
}

static Terms read_values(Progress *progress, const Theorem *theorem) {
    Document *document = &progress->document;
    const Node *list =
        node_field(document, *entry_of(progress, theorem), "values", NODE_LIST, false);
    Scope scope = {.outer = &progress->source->scope};
    Terms values = {0};
    for (size_t i = 0; list && i < list->children.count; i++)
        PUSH(values, scalar_number(document, &scope, &list->children.items[i]));
    REQUIRE(values.count == theorem->holes.count, "expected %zu values, but found %zu",
            theorem->holes.count, values.count);
    return values;
}

static const Theorem *read_lemma(Derivation *derivation, const Node *step) {
    const Node *name = node_field(derivation->document, step, "cites", NODE_SCALAR, false);
    if (!name)
        return NULL;
    const Theorem *cited = source_theorem(derivation->progress->source, name->text.bytes);
    REQUIRE(cited && cited < derivation->theorem && !cited->denied &&
                *entry_of(derivation->progress, cited),
            "no earlier theorem '%.60s' has been proved", name->text.bytes);
    Theorem *lemma = allocate(1, sizeof *lemma);
    *lemma = *cited;
    lemma->post = theorem_filled(cited, read_values(derivation->progress, cited).items);
    return lemma;
}

static const Claim *check_step(Derivation *derivation, const Node *step) {
    static const char *const keys[] = {"name", "rule", "uses",  "with", "cites", "valid",
                                       "wp",   "pt",   "PHL_d", "PHL",  NULL};
    Document *document = derivation->document;
    Progress *progress = derivation->progress;
    node_allow_keys(document, step, keys);
    progress->step = scalar_name(document, node_field(document, step, "name", NODE_SCALAR, true));
    REQUIRE(!map_get(&derivation->steps, NAME_KEY(progress->step)),
            "an earlier step has this name");
    progress->rule = scalar_name(document, node_field(document, step, "rule", NODE_SCALAR, true));
    const Claim *claim = read_conclusion(derivation, step);
    Inference inference = {.claim = claim,
                           .where = derivation->where,
                           .proved = &derivation->proved,
                           .lemma = read_lemma(derivation, step)};
    read_uses(derivation, step, &inference);
    node_as(document, step, NODE_MAPPING);
    apply_rule(progress->rule, &inference);
    map_put(&derivation->steps, NAME_KEY(progress->step), claim);
    if (!claim->hypotheses.count && claim->alternatives.count == 1)
        map_put(&derivation->proved, normal(claim->alternatives.items[0])->id, claim);
    release(inference.clauses.items);
    release((void *)inference.premises.items);
    release((void *)inference.with.items);
    progress->step = progress->rule = NULL;
    return claim;
}

// Returns the claim of the last one, or NULL.
static const Claim *check_steps(Derivation *derivation, const Node *steps) {
    const Claim *last = NULL;
    for (size_t i = 0; i < steps->children.count; i++)
        last = check_step(derivation, &steps->children.items[i]);
    return last;
}

static void read_declarations(Derivation *derivation, const Node *node) {
    Document *document = derivation->document;
    Reader reader = {.scope = &derivation->scope, .in_certificate = true};
    Tables tables =
        tables_declare(document, node_field(document, node, "tables", NODE_LIST, false), &reader);
    const Node *definitions = node_field(document, node, "definitions", NODE_SCALAR, false);
    if (definitions)
        read_scalar(derivation, definitions, read_definitions, NULL);
    tables_fill(document, tables, &reader);
}

// A witness is there to show that `where` can hold. So its derivation is one of its own, which
// assumes nothing and sees no step of the theorem.
static const char *check_witness(Derivation derivation, const Node *witness) {
    static const char *const keys[] = {"parameters",  "states", "tables",
                                       "definitions", "steps",  NULL};
    Document *document = derivation.document;
    derivation.where = term_truth(true);
    node_allow_keys(document, witness, keys);
    const Node *steps = node_field(document, witness, "steps", NODE_LIST, false);
    if (steps || node_field(document, witness, "definitions", NODE_SCALAR, false) ||
        node_field(document, witness, "tables", NODE_LIST, false))
        format_needs_second("a witness with definitions or steps");
    read_declarations(&derivation, witness);

    Text shown = {0};
    Term value = witnessed_value(document, &derivation.scope, derivation.theorem, witness, &shown);
    if (steps) {
        const Claim *last = check_steps(&derivation, steps);
        REQUIRE(last && last->kind == CLAIM_VALID && last->alternatives.count == 1 &&
                    (!last->hypotheses.count || same(hypotheses_of(last), FULL_MASS)),
                "expected '|- φ' or 'P(true) = 1 |- φ' as the last step of the witness");
        need_same(value, last->alternatives.items[0], "the last step of the witness");
    } else if (normal(value)->kind != TRUTH) {
        REQUIRE(evaluates_to_true(value), "expected the witness to satisfy %s, but found %s",
                term_brief(witnessed_formula(derivation.theorem)), term_brief(normal(value)));
        format_needs_second("a witness that must be evaluated");
    }
    return shown.bytes;
}

static void need_statement(Derivation *derivation, const Claim *last, Terms values) {
    const Theorem *theorem = derivation->theorem;
    ClaimKind kind = theorem->probabilistic ? CLAIM_PHL : CLAIM_PHL_D;
    REQUIRE(last && last->kind == kind, "expected a triple of %s as the last step",
            claim_key(kind));
    need_same(theorem->pre, last->pre, "the precondition of the last step");
    need_same(theorem->command, last->command, "the command of the last step");
    need_same(theorem_filled(theorem, values.items), last->post,
              "the postcondition of the last step");
    Terms samplings = theorem_samplings(theorem);
    for (size_t i = 0; i < samplings.count; i++)
        need_weights(&derivation->proved, samplings.items[i]);
}

Proved check_derivation(Progress *progress, const Theorem *theorem) {
    static const char *const keys[] = {"values", "tables",  "definitions", "steps",
                                       "name",   "witness", NULL};
    static const char *const disproof_keys[] = {"name", "witness", NULL};
    Document *document = &progress->document;
    Derivation derivation = {progress, document, theorem, theorem->where,
                             .scope.outer = &progress->source->scope};
    const Node *entry = *entry_of(progress, theorem);
    node_allow_keys(document, entry, theorem->denied ? disproof_keys : keys);
    Proved proved = {theorem, read_values(progress, theorem), NULL};
    const Node *witness = node_field(document, entry, "witness", NODE_MAPPING, theorem->denied);
    if (witness)
        proved.witness = check_witness(derivation, witness);
    if (!theorem->denied) {
        read_declarations(&derivation, entry);
        const Node *steps = node_field(document, entry, "steps", NODE_LIST, true);
        need_statement(&derivation, check_steps(&derivation, steps), proved.values);
    }
    return proved;
}
