// Candidates for a counterexample where the preterms hold sums over `function` parameters.
//
// Each function becomes a short table with unknown rows, and 0 elsewhere. The sums then close, and
// the solver can choose the rows together with the parameters.
#include "logic/probabilistic/refute.h"

#include "algebra/normal.h"
#include "solver/solver.h"
#include "tactics/sums/sums.h"

static Term mean_over(Term function, Distribution input) {
    Terms summands = {0}, variables = variables_of(function, READS_STATE);
    EACH_VALUE(state, input) {
        Terms values = TERMS_FOR(variable, variables, bindings_get(state.values, variable));
        PUSH(summands, TERM(MULTIPLY, state.weight,
                            substitute(function, values.count, variables.items, values.items)));
    }
    return term_collect(ADD, &summands);
}

// That the claim fails, without probabilities. NULL if that cannot be said.
static Term failure_formula(Suspicion suspicion, const Entailment *earlier) {
    const InputKnowledge *knowledge = suspicion.knowledge;
    Term formula = normalise(TERM(AND, knowledge->assumed, knowledge->pre,
                                  TERM(NOT, before_command(suspicion.command, suspicion.claim))));
    Terms measures = measures_of(formula), values = {0};
    for (size_t i = 0; i < measures.count; i++) {
        Term function = exact_integrand(suspicion.estimates, measures.items[i]);
        if (!function)
            return NULL;
        PUSH(values, earlier ? mean_over(function, earlier->input) : function);
    }
    return substitute(formula, measures.count, measures.items, values.items);
}

typedef struct {
    const Scope *scope;
    size_t rows;
    Map seen;
    Bindings tables;
} Tabling;

static Term visit_functions(Term term, void *context) {
    Tabling *tabling = context;
    if (term->kind != CALL || term->symbol->role != ROLE_FUNCTION ||
        map_get(&tabling->seen, NAME_KEY(term->symbol->name)))
        return term->traits & HAS_FUNCTION ? NULL : term;
    map_put(&tabling->seen, NAME_KEY(term->symbol->name), term);
    for (size_t row = 0; row < tabling->rows; row++) {
        Terms keys = {0};
        for (size_t i = 0; i < term->count; i++)
            PUSH(keys, fresh_variable(tabling->scope, "key", SORT_INTEGER));
        Term value = fresh_variable(tabling->scope, "entry", SORT_INTEGER);
        PUSH(tabling->tables, (Binding){term_call(term->symbol, keys.count, keys.items), value});
    }
    return NULL;
}

Entailment find_adversary(Suspicion suspicion, size_t rows, const Entailment *earlier) {
    Context *context = suspicion.knowledge->context;
    Term failure = failure_formula(suspicion, earlier);
    if (!failure || !(failure->traits & HAS_SUM) || !(failure->traits & HAS_FUNCTION))
        return (Entailment){0};
    Tabling tabling = {.scope = &context->source->scope, .rows = rows};
    Term all = TERM(AND, context->theorem->where, failure);
    term_walk(all, visit_functions, &tabling);
    Term given = TERM(AND, suspicion.knowledge->assumed, context->theorem->where,
                      earlier ? term_truth(true) : suspicion.knowledge->support);
    given = normalise(with_function_tables(given, tabling.tables));
    Term fails = term_indicator(with_function_tables(failure, tabling.tables));
    fails = sums_simplify(context, given, fails).term;
    Question question = {given, TERM(EQUAL, fails, term_long(0)), .effort = 1};
    const Bindings *model = solver_decide(context, question).model;
    if (!model)
        return (Entailment){0};

    Entailment candidate = {.model = model};
    candidate.parameters =
        bindings_for(variables_of(all, READS_PARAMETER | READS_AUXILIARY), *model);
    EACH_VALUE(row, tabling.tables) {
        Terms keys = TERMS_FOR(part, term_arguments(row.name), bindings_get(*model, part));
        bindings_set(&candidate.parameters, term_rebuild(row.name, keys.items),
                     bindings_get(*model, row.value));
    }
    if (earlier)
        candidate.input = earlier->input;
    else
        PUSH(candidate.input,
             (WeightedState){term_long(1), bindings_for(variables_of(all, READS_STATE), *model)});
    return candidate;
}
