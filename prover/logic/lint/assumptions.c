// Whether anything satisfies `where` and the precondition.
#include "logic/lint/checks.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "logic/probabilistic/measure.h"
#include "solver/solver.h"

typedef struct {
    Bindings values;
    const Distribution *input; // what P(…) measures
} Valuation;

static Term filled(Term term, Valuation valuation);

static Term visit_filled(Term term, uint32_t binders, void *context) {
    (void)binders;
    const Valuation *valuation = context;
    if (term->kind == VARIABLE || term->kind == CALL)
        return term->kind == CALL ? term_long(0) : bindings_get(valuation->values, term);
    if (term->kind != PROBABILITY)
        return NULL;
    Terms masses = {0};
    for (size_t i = 0; i < valuation->input->count; i++) {
        WeightedState state = valuation->input->items[i];
        Valuation inner = {bindings_joined(valuation->values, state.values), valuation->input};
        PUSH(masses, TERM(MULTIPLY, state.weight, term_indicator(filled(term->args[0], inner))));
    }
    return term_collect(ADD, &masses);
}

static Term filled(Term term, Valuation valuation) {
    return term_map(term, visit_filled, &valuation);
}

static bool is_parameter(Term term) {
    return term->kind == VARIABLE && term->symbol->role == ROLE_PARAMETER;
}

// The example as a witness, or NULL if the checker could not confirm it: it takes every function
// for 0, and only puts the values in and normalises.
static const Counterexample *as_witness(const Theorem *theorem, Counterexample example) {
    Term assumed = TERM(AND, theorem->where, theorem->pre);
    Counterexample *witness = allocate(1, sizeof *witness);
    witness->parameters = bindings_for(subterms_where(assumed, is_parameter), example.parameters);
    for (size_t i = 0; i < example.input.count; i++) {
        WeightedState state = example.input.items[i];
        if (mpq_sgn(state.weight->number))
            PUSH(witness->input,
                 (WeightedState){state.weight,
                                 bindings_for(state_variables(assumed), state.values)});
    }
    Bindings values = theorem->probabilistic
                          ? witness->parameters
                          : bindings_joined(witness->parameters, witness->input.items[0].values);
    Term value = normalise(filled(assumed, (Valuation){values, &witness->input}));
    return value->kind == TRUTH ? witness : NULL;
}

static Counterexample one_state(Bindings values) {
    Counterexample example = {.parameters = values};
    PUSH(example.input, (WeightedState){term_long(1), values});
    return example;
}

static Satisfaction satisfy(Context *context, Term formula) {
    if (formula->traits & READS_MEASURE)
        return measure_satisfy(context, formula);
    Answer answer = solver_decide(context, (Question){formula, term_truth(false), .effort = 0});
    Counterexample *example = answer.model ? allocate(1, sizeof *example) : NULL;
    if (example)
        *example = one_state(*answer.model);
    return (Satisfaction){answer.proof, example};
}

static bool is_vacuous(Context *context, const char *why) {
    context_remark(context, REMARK_WARNING, context->theorem->start, "theorem '%s' is vacuous: %s",
                   context->theorem->name, why);
    return true;
}

bool check_assumptions(Context *context, const Counterexample **witness) {
    const Theorem *theorem = context->theorem;
    *witness = as_witness(theorem, one_state((Bindings){0}));
    if (*witness)
        return true;
    if (satisfy(context, term_truth(true)).impossible)
        return !is_vacuous(context, "no values of the parameters satisfy its 'where'");
    // The distribution without mass satisfies much, and shows little.
    Term has_mass = TERM(GREATER, TERM(PROBABILITY, term_truth(true)), term_long(0));
    Satisfaction found =
        satisfy(context, theorem->probabilistic ? TERM(AND, theorem->pre, has_mass) : theorem->pre);
    bool only_empty = found.impossible && theorem->probabilistic;
    if (only_empty)
        found = satisfy(context, theorem->pre);
    if (found.example)
        *witness = as_witness(theorem, *found.example);
    if (found.impossible)
        return !is_vacuous(context, "nothing satisfies its precondition");
    if (only_empty)
        return !is_vacuous(context, "no distribution with any mass satisfies its precondition");
    return true;
}
