// Values that satisfy a theorem's assumptions, and so show that it says something. A variable that
// is not listed is 0, and so is every function.
#include "derivation.h"
#include "failure.h"
#include "normal.h"
#include "printer.h"

typedef struct {
    Term weight;
    Map values; // from a name
} State;

typedef struct {
    const Map *parameters;
    const State *states;
    size_t count;
} Valuation;

static Term value_at(Term term, Valuation valuation);

static Term visit_values(Term term, uint32_t binders, void *context) {
    (void)binders;
    const Valuation *valuation = context;
    if (term->kind == PROBABILITY) {
        Terms masses = {0};
        for (const State *state = valuation->states; masses.count < valuation->count; state++) {
            Term holds = value_at(term->args[0], (Valuation){valuation->parameters, state, 1});
            PUSH(masses, TERM(MULTIPLY, state->weight, term_indicator(holds)));
        }
        return term_collect(ADD, &masses);
    }
    if (term->kind != VARIABLE)
        return term->kind == CALL ? term_long(0) : NULL;
    const Map *values =
        term->traits & READS_STATE ? &valuation->states->values : valuation->parameters;
    Term value = map_get(values, NAME_KEY(term->symbol->name));
    return value ? value : term_long(0);
}

static Term value_at(Term term, Valuation valuation) {
    return term_map(term, visit_values, &valuation);
}

static Map read_values(Document *document, Scope *scope, const Node *mapping, unsigned traits,
                       Text *shown) {
    Map values = {0};
    for (size_t i = 0; mapping && i < mapping->children.count; i += 2) {
        Term variable = scalar_term(document, scope, &mapping->children.items[i]);
        REQUIRE(variable->kind == VARIABLE && variable->traits == traits &&
                    !map_get(&values, NAME_KEY(variable->symbol->name)),
                "%s cannot be given a value here", term_brief(variable));
        Term value = term_as(scalar_number(document, scope, &mapping->children.items[i + 1]),
                             variable->sort);
        map_put(&values, NAME_KEY(variable->symbol->name), value);
        text_format(shown, "%s%s = %s", i ? ", " : "", variable->symbol->name, term_brief(value));
    }
    return values;
}

const char *check_witness(Document *document, Scope *scope, const Theorem *theorem,
                          const Node *witness) {
    node_allow_keys(document, witness, (const char *const[]){"parameters", "states", NULL});
    Text shown = {0};
    Map parameters = read_values(document, scope,
                                 node_field(document, witness, "parameters", NODE_MAPPING, false),
                                 READS_PARAMETER, &shown);
    const Node *list = node_field(document, witness, "states", NODE_LIST, true);
    State *states = allocate(list->children.count, sizeof *states);
    Term mass = term_long(0);
    for (size_t i = 0; i < list->children.count; i++) {
        const Node *state = &list->children.items[i];
        node_allow_keys(document, state, (const char *const[]){"weight", "values", NULL});
        Term weight = scalar_number(document, scope,
                                    node_field(document, state, "weight", NODE_SCALAR, true));
        mass = TERM(ADD, mass, weight);
        REQUIRE(mpq_sgn(weight->number) > 0 && mpq_cmp_ui(mass->number, 1, 1) <= 0,
                "expected positive weights that add up to at most 1");
        text_format(&shown, "%s%s: {", shown.length ? "; " : "", term_brief(weight));
        const Node *values = node_field(document, state, "values", NODE_MAPPING, false);
        states[i] = (State){weight, read_values(document, scope, values, READS_STATE, &shown)};
        text_add(&shown, "}");
    }
    REQUIRE(theorem->probabilistic || list->children.count == 1, "expected one state");
    Term assumed = TERM(AND, theorem->where, theorem->pre);
    Term value = normal(value_at(assumed, (Valuation){&parameters, states, list->children.count}));
    REQUIRE(value->kind == TRUTH, "expected the witness to satisfy %s, but found %s",
            term_brief(assumed), term_brief(value));
    text_add(&shown, list->children.count ? "" : shown.length ? "; no state" : "no state");
    return shown.bytes;
}
