#include "witness.h"

#include "derivation.h"
#include "failure.h"
#include "rules.h"
#include "version.h"

// One of the states that have mass.
typedef struct {
    Term weight;
    Map values; // from a name to a literal, or to an array of literals
} State;

// A variable that is not listed is 0, and so is such a function or array.
typedef struct {
    Map parameters;      // from a name to a literal, or to the symbol of a named function
    const State *states; // NULL leaves program variables and P(…) as they are, as in a command
    size_t count;
} Valuation;

static Visit visit_values;

// A part of the theorem, with the values put in. Outside P(…) it reads the first state.
static Term value_at(Term term, Valuation valuation) {
    return term_map(term, visit_values, &valuation);
}

static Term call_at(Term call, Valuation valuation) {
    Symbol *function = map_get(&valuation.parameters, NAME_KEY(call->symbol->name));
    if (!function)
        return term_long(0);
    Term *args = allocate(call->count, sizeof(Term));
    for (size_t i = 0; i < call->count; i++)
        args[i] = value_at(call->args[i], valuation);
    return term_call(function, call->count, args);
}

// The command that makes the state's values those of the variables that the term holds.
static Term with_start(Term preterm, Valuation state) {
    Terms commands = term_variables(preterm, READS_STATE);
    for (size_t i = 0; i < commands.count; i++)
        commands.items[i] = TERM(ASSIGN, commands.items[i], value_at(commands.items[i], state));
    PUSH(commands, preterm->args[0]);
    return TERM(PRETERM, sequence_of(&commands), preterm->args[1]);
}

// What one state of mass 1 gives. A preterm stays one, and has that value for any input of mass 1.
static Term measured_at(Term measure, Valuation state) {
    if (measure->kind == PRETERM)
        return with_start(value_at(measure, (Valuation){state.parameters, NULL, 0}), state);
    if (measure->kind == CONVERGES)
        return term_truth(true);
    Term value = value_at(measure->args[0], state);
    return measure->kind == MEAN ? value : term_indicator(value);
}

static Term visit_values(Term term, uint32_t binders, void *context) {
    (void)binders;
    const Valuation *valuation = context;
    if (term->kind == CALL)
        return call_at(term, *valuation);
    if (KIND_IS(term->kind, ANY_MEASURE) && valuation->states) {
        Terms parts = {0};
        for (const State *state = valuation->states; parts.count < valuation->count; state++) {
            Term part = measured_at(term, (Valuation){valuation->parameters, state, 1});
            PUSH(parts, term->sort == SORT_FORMULA ? part : TERM(MULTIPLY, state->weight, part));
        }
        return term_collect(term->sort == SORT_FORMULA ? AND : ADD, &parts);
    }
    if (term->kind != VARIABLE || (term->traits & READS_STATE && !valuation->states))
        return NULL;
    const Map *values =
        term->traits & READS_STATE ? &valuation->states->values : &valuation->parameters;
    Term value = map_get(values, NAME_KEY(term->symbol->name));
    return value ? value : term->sort == SORT_ARRAY ? TERM(FILL, term_long(0)) : term_long(0);
}

Term witnessed_formula(const Theorem *theorem) {
    if (!theorem->denied)
        return both(theorem->where, theorem->pre);
    Term wrong = TERM(NOT, theorem->post);
    if (!theorem->probabilistic)
        wrong = TERM(GREATER, TERM(PROBABILITY, wrong), term_long(0));
    Terms faults = theorem_samplings(theorem);
    for (size_t i = 0; i < faults.count; i++)
        faults.items[i] = TERM(NOT, sample_weights_formula(faults.items[i]));
    PUSH(faults, both(theorem->pre, before_command(theorem->command, wrong)));
    return both(theorem->where, term_collect(OR, &faults));
}

// NULL unless the scalar is the name of a function with that role.
static Symbol *scalar_function(Document *document, Scope *scope, const Node *node, Role role) {
    const Meaning *meaning = scope_find(scope, scalar_name(document, node));
    Symbol *function = meaning ? meaning->function : NULL;
    return function && function->role == role ? function : NULL;
}

static void give_function(Map *values, Symbol *parameter, Symbol *named, Text *shown) {
    REQUIRE(named && named->sort == SORT_INTEGER && named->arity == parameter->arity,
            "expected the name of an integer 'fun' with the arity of '%s'", parameter->name);
    map_put(values, NAME_KEY(parameter->name), named);
    Term *args = allocate(named->arity, sizeof(Term));
    for (size_t i = 0; i < named->arity; i++)
        args[i] = term_variable(symbol_new(formatted("x%zu", i + 1), ROLE_LOCAL, SORT_INTEGER, 0));
    text_format(shown, "%s = %s", term_brief(term_call(parameter, named->arity, args)),
                term_brief(unfolded(term_call(named, named->arity, args))));
}

static Map read_values(Document *document, Scope *scope, const Node *mapping, unsigned traits,
                       Text *shown) {
    Map values = {0};
    for (size_t i = 0; mapping && i < mapping->children.count; i += 2) {
        const Node *key = &mapping->children.items[i];
        text_add(shown, i ? ", " : "");
        Symbol *function = scalar_function(document, scope, key, ROLE_FUNCTION);
        if (function && traits == READS_PARAMETER) {
            give_function(&values, function, scalar_function(document, scope, key + 1, ROLE_NAMED),
                          shown);
            continue;
        }
        Term variable = scalar_term(document, scope, key);
        REQUIRE(variable->kind == VARIABLE && variable->traits & traits &&
                    !map_get(&values, NAME_KEY(variable->symbol->name)),
                "%s cannot be given a value here", term_brief(variable));
        Term value =
            (variable->sort == SORT_ARRAY ? scalar_term : scalar_number)(document, scope, key + 1);
        value = term_as(value, variable->sort);
        REQUIRE(!(value->traits & ~(unsigned)HAS_ARRAY), "expected literals, but found %s",
                term_brief(value));
        map_put(&values, NAME_KEY(variable->symbol->name), value);
        text_format(shown, "%s = %s", variable->symbol->name, term_brief(value));
    }
    return values;
}

Term witnessed_value(Document *document, Scope *scope, const Theorem *theorem, const Node *node,
                     Text *shown) {
    Map parameters =
        read_values(document, scope, node_field(document, node, "parameters", NODE_MAPPING, false),
                    READS_PARAMETER, shown);
    const Node *list = node_field(document, node, "states", NODE_LIST, true);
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
        text_format(shown, "%s%s: {", shown->length ? "; " : "", term_brief(weight));
        const Node *values = node_field(document, state, "values", NODE_MAPPING, false);
        states[i] = (State){weight, read_values(document, scope, values, READS_STATE, shown)};
        text_add(shown, "}");
    }
    REQUIRE(theorem->probabilistic || list->children.count == 1, "expected one state");
    text_add(shown, list->children.count ? "" : shown->length ? "; no state" : "no state");
    return value_at(witnessed_formula(theorem),
                    (Valuation){parameters, states, list->children.count});
}
