#include "derivation.h"

#include "normal.h"
#include "rules.h"
#include "table.h"
#include "version.h"
#include "witness.h"

typedef struct {
    Progress *progress;
    Document *document;
    Term where; // what its steps may assume
    Scope scope;
    Map steps;  // from a name to its claim, once that is checked
    Map proved; // the normal forms φ of steps `|- φ`
} Derivation;

static void read_scalar(Document *document, Scope *scope, const Node *node,
                        void (*read)(Reader *, void *), void *result) {
    Input input = {"in its text", node_as(document, node, NODE_SCALAR)->text};
    reader_run(&(Reader){.scope = scope, .in_certificate = true}, &input, read, result);
}

static void read_term(Reader *reader, void *result) {
    *(Term *)result = read_any(reader);
}

Term scalar_term(Document *document, Scope *scope, const Node *node) {
    Term term = NULL;
    read_scalar(document, scope, node, read_term, (void *)&term);
    return term;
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
            read_scalar(derivation->document, &derivation->scope, text, read_claim, claim);
        }
    }
    REQUIRE(found == 1, "expected one conclusion, but found %zu", found);
    return claim;
}

static void read_arguments(Derivation *derivation, const Node *step, Inference *inference) {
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

static bool is_one_formula(const Claim *claim) {
    return claim->kind == CLAIM_VALID && !claim->hypotheses.count && claim->alternatives.count == 1;
}

static const Claim *check_step(Derivation *derivation, const Node *step) {
    static const char *const keys[] = {"name", "rule", "uses",  "with", "valid",
                                       "wp",   "pt",   "PHL_d", "PHL",  NULL};
    Document *document = derivation->document;
    Progress *progress = derivation->progress;
    node_allow_keys(document, step, keys);
    progress->step = scalar_name(document, node_field(document, step, "name", NODE_SCALAR, true));
    REQUIRE(!map_get(&derivation->steps, NAME_KEY(progress->step)),
            "an earlier step has this name");
    progress->rule = scalar_name(document, node_field(document, step, "rule", NODE_SCALAR, true));
    const Claim *claim = read_conclusion(derivation, step);
    Inference inference = {
        .claim = claim, .where = derivation->where, .proved = &derivation->proved};
    read_arguments(derivation, step, &inference);
    node_as(document, step, NODE_MAPPING);
    apply_rule(progress->rule, &inference);
    map_put(&derivation->steps, NAME_KEY(progress->step), claim);
    if (is_one_formula(claim))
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

// A witness is there to show that `where` can hold. So its derivation is one of its own, which
// assumes nothing and sees no step of the theorem.
static const char *check_witness(Progress *progress, const Source *source, const Theorem *theorem,
                                 const Node *witness) {
    static const char *const keys[] = {"definitions", "parameters", "states", "steps", NULL};
    Document *document = &progress->document;
    Derivation derivation = {progress, document, term_truth(true), .scope.outer = &source->scope};
    node_allow_keys(document, witness, keys);
    const Node *steps = node_field(document, witness, "steps", NODE_LIST, false);
    const Node *definitions = node_field(document, witness, "definitions", NODE_SCALAR, false);
    if (definitions || steps)
        format_needs_second("a witness with definitions or steps");
    if (definitions)
        read_scalar(document, &derivation.scope, definitions, read_definitions, NULL);

    Text shown = {0};
    Valuation valuation = read_valuation(document, &derivation.scope, theorem, witness, &shown);
    Term assumed = TERM(AND, theorem->where, theorem->pre), value = value_at(assumed, valuation);
    if (steps) {
        const Claim *last = check_steps(&derivation, steps);
        REQUIRE(last && is_one_formula(last), "expected '|- φ' as the last step of the witness");
        need_same(value, last->alternatives.items[0], "the last step of the witness");
    } else if (normal(value)->kind != TRUTH) {
        REQUIRE(evaluates_to_true(value), "expected the witness to satisfy %s, but found %s",
                term_brief(assumed), term_brief(normal(value)));
        format_needs_second("a witness that must be evaluated");
    }
    return shown.bytes;
}

static Term visit_weights(Term term, uint32_t binders, void *proved) {
    (void)binders;
    if (term->kind == SAMPLE)
        need_weights(proved, term);
    return term->sort == SORT_COMMAND ? NULL : term;
}

static void need_statement(Derivation *derivation, const Theorem *theorem, const Claim *last,
                           Terms values) {
    ClaimKind kind = theorem->probabilistic ? CLAIM_PHL : CLAIM_PHL_D;
    REQUIRE(last && last->kind == kind, "expected a triple of %s as the last step",
            claim_key(kind));
    need_same(theorem->pre, last->pre, "the precondition of the last step");
    need_same(theorem->command, last->command, "the command of the last step");
    need_same(theorem_filled(theorem, values.items), last->post,
              "the postcondition of the last step");
    term_map(theorem->command, visit_weights, &derivation->proved);
}

Proved check_derivation(Progress *progress, const Source *source, const Theorem *theorem,
                        const Node *entry) {
    static const char *const keys[] = {"name",        "values", "witness", "tables",
                                       "definitions", "steps",  NULL};
    Document *document = &progress->document;
    Derivation derivation = {progress, document, theorem->where, .scope.outer = &source->scope};
    Scope *scope = &derivation.scope;
    Proved proved = {.theorem = theorem};
    node_allow_keys(document, entry, keys);

    const Node *values = node_field(document, entry, "values", NODE_LIST, false);
    for (size_t i = 0; values && i < values->children.count; i++)
        PUSH(proved.values, scalar_number(document, scope, &values->children.items[i]));
    REQUIRE(proved.values.count == theorem->holes.count, "expected %zu values, but found %zu",
            theorem->holes.count, proved.values.count);

    const Node *witness = node_field(document, entry, "witness", NODE_MAPPING, false);
    if (witness)
        proved.witness = check_witness(progress, source, theorem, witness);

    Reader reader = {.scope = scope, .in_certificate = true};
    Tables tables =
        tables_declare(document, node_field(document, entry, "tables", NODE_LIST, false), &reader);
    const Node *definitions = node_field(document, entry, "definitions", NODE_SCALAR, false);
    if (definitions)
        read_scalar(document, scope, definitions, read_definitions, NULL);
    tables_fill(document, tables, &reader);

    const Node *steps = node_field(document, entry, "steps", NODE_LIST, true);
    need_statement(&derivation, theorem, check_steps(&derivation, steps), proved.values);
    return proved;
}
