// Evaluates the question at the model's values of the variables, with each operator's own meaning.
// Cells, calls of parameters, probabilities and sums take the model's values, one for each closed
// form.
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/powers.h"
#include "numeric/primality.h"
#include "solver/core/state.h"

enum { NEAR_PROBES = 16, PLAIN_BITS = 20, LONGEST_SUM = 16 };

typedef struct {
    Solver *solver;
    Map *values; // from the id of a term to its literal, or to itself if it has none
    Bindings bindings;
    unsigned probe;
    int precision;    // if not 0, the bits to which long values of real variables are kept
    uint64_t reserve; // of work, which the evaluation leaves
} Evaluation;

// NULL if the value is not known.
static Term evaluate(Evaluation *evaluation, Term term);

static Term from_model(Evaluation *evaluation, Term term) {
    if (term->sort == SORT_FORMULA)
        return term_truth(model_holds(evaluation->solver, term));
    Rational value = model_value(evaluation->solver, term);
    return rational_term(term->sort == SORT_INTEGER ? rational_nearest(value) : value);
}

static Term record(Evaluation *evaluation, Term name, Term value) {
    if (value) {
        APPEND(evaluation->bindings, (Binding){name, value});
        map_put(evaluation->values, name->id, value);
    }
    return value;
}

static Term evaluate_connective(Evaluation *evaluation, Term term) {
    Term decisive = term_truth(term->kind == OR), result = term_truth(term->kind == AND);
    for (size_t i = 0; i < term->count; i++) {
        Term value = evaluate(evaluation, term->args[i]);
        if (value == decisive)
            return value;
        result = value ? result : NULL;
    }
    return result;
}

static Term filling_of(Evaluation *evaluation, Term array) {
    Term filled = map_get(evaluation->values, array->id);
    if (!filled)
        filled = record(evaluation, array, TERM(FILL, model_filling(evaluation->solver, array)));
    return filled->args[0];
}

// Makes the cells and calls of the scene known, each at the values of its arguments.
static void evaluate_lookups(Evaluation *evaluation) {
    EACH_VALUE(atom, evaluation->solver->scene.atoms) {
        if (is_application(atom))
            evaluate(evaluation, atom);
        if (atom->kind == CELL)
            filling_of(evaluation, atom->args[0]);
    }
}

static Term evaluate_call(Evaluation *evaluation, Term call, const Term *arguments) {
    Term closed = term_rebuild(call, arguments), known = map_get(evaluation->values, closed->id);
    if (known)
        return known == closed ? NULL : known;
    if (call->kind == CELL && index_get(evaluation->solver->column_of, call->id) == NO_COLUMN)
        return filling_of(evaluation, call->args[0]);
    if (is_lookup(call))
        return record(evaluation, closed, from_model(evaluation, call));
    Term value = NULL;
    if (call->symbol->role == ROLE_NAMED) {
        Term body = call->symbol->body;
        spend_on_rewriting(body);
        value = evaluate(evaluation, term_open(body, call->count, arguments));
    }
    map_put(evaluation->values, closed->id, value ? value : closed);
    return value;
}

static Term evaluate_operator(Evaluation *evaluation, Term term) {
    Term *arguments = scratch(term->count, sizeof(Term));
    for (size_t i = 0; i < term->count; i++) {
        Term argument = term->args[i];
        arguments[i] = argument->sort == SORT_ARRAY ? argument : evaluate(evaluation, argument);
        if (!arguments[i] || (term->kind == MULTIPLY && term_is_long(arguments[i], 0)))
            return arguments[i];
    }
    return is_application(term) ? evaluate_call(evaluation, term, arguments)
                                : operator_value(term, arguments);
}

static Term with_model_values(Evaluation *evaluation, Term term) {
    SCOPED Terms variables = free_variables(term);
    Term *values = scratch(variables.count, sizeof(Term));
    for (size_t i = 0; i < variables.count; i++)
        values[i] = variables.items[i]->sort == SORT_ARRAY
                        ? variables.items[i]
                        : evaluate(evaluation, variables.items[i]);
    return normalise(substitute(term, variables.count, variables.items, values));
}

// Or a product. NULL if it is long.
static Term evaluate_sum(Evaluation *evaluation, Term sum) {
    Term point = evaluate(evaluation, sum->args[0]), high = evaluate(evaluation, sum->args[1]);
    size_t length = point && high ? range_length(point, high, LONGEST_SUM) : SIZE_MAX;
    Term total = length == SIZE_MAX ? NULL : term_long(sum->kind == PRODUCT);
    evaluate_lookups(evaluation);
    for (size_t i = 0; total && i < length; i++, point = TERM(ADD, point, term_long(1))) {
        spend_on_rewriting(sum);
        Term part = evaluate(evaluation, normalise(term_open(sum->args[2], 1, &point)));
        total = part ? TERM(sum->kind == SUM ? ADD : MULTIPLY, total, part) : NULL;
    }
    return total;
}

static Term evaluate_opaque(Evaluation *evaluation, Term term) {
    if (solver_explores(evaluation->solver, term) && !(term->traits & READS_MEASURE))
        return evaluate_sum(evaluation, term);
    if (term->traits & HAS_ARRAY && term->kind == FORALL)
        return NULL;
    if (term->traits & HAS_ARRAY && term->kind == WITNESS)
        return from_model(evaluation, term);
    spend_on_rewriting(term);
    Term closed = term->traits & HAS_PRETERM ? term : with_model_values(evaluation, term);
    if (term->sort == SORT_FORMULA)
        return closed->traits & HAS_QUANTIFIER ? NULL : evaluate(evaluation, closed);
    Term value = map_get(evaluation->values, closed->id);
    if (closed->kind != term->kind) {
        value = evaluate(evaluation, closed);
    } else if (!value) {
        value = from_model(evaluation, term);
        map_put(evaluation->values, closed->id, value);
    }
    return term->kind == WITNESS ? value : record(evaluation, term, value);
}

static bool is_long_real(Term name, Term value) {
    return name->kind == VARIABLE && name->sort == SORT_REAL &&
           rational_bits(rational_of(value)) > PLAIN_BITS;
}

static bool has_range(const Solver *solver, Term variable) {
    uint32_t column = index_get(solver->column_of, variable->id);
    return column != NO_COLUMN && bound_in_scene(solver, column, LOWER).exists &&
           bound_in_scene(solver, column, UPPER).exists;
}

// Probes take turns in moving about a quarter, half, three quarters and all of the variables. The
// last of each batch also magnify the integers that stay, for goals that fail only far out.
static Term variable_value(Evaluation *evaluation, Term variable) {
    unsigned probe = evaluation->probe;
    if (probe && hash_mix(hash_mix(0, variable->id), probe) % 4 <= probe % 4)
        return rational_term(model_jump(evaluation->solver, variable, probe));
    Term value = from_model(evaluation, variable);
    if (evaluation->precision && is_long_real(variable, value))
        return rational_term(rational_near(rational_of(value), evaluation->precision));
    bool magnifies = probe && (probe - 1) % PROBES_IN_BATCH >= NEAR_PROBES &&
                     variable->sort == SORT_INTEGER && !has_range(evaluation->solver, variable);
    return magnifies
               ? TERM(MULTIPLY, value,
                      TERM(POWER, term_long(10),
                           term_long(3L << ((probe - 1) % PROBES_IN_BATCH - NEAR_PROBES) / 4)))
               : value;
}

static Term evaluate_part(void *evaluation, Term term) {
    return evaluate(evaluation, term);
}

static Term compute(Evaluation *evaluation, Term term) {
    if (term->kind == VARIABLE)
        return record(evaluation, term, variable_value(evaluation, term));
    if (work_left() < evaluation->reserve)
        return NULL;
    if (is_remainder_of_powers(term))
        return remainder_value(term, evaluate_part, evaluation);
    if (term->kind == PRIME) {
        Term number = evaluate(evaluation, term->args[0]);
        return number ? term_truth(seems_prime(number)) : NULL;
    }
    if (term->kind == AND || term->kind == OR)
        return evaluate_connective(evaluation, term);
    if (!is_pointwise(term) && term->kind != CELL)
        return evaluate_opaque(evaluation, term);
    if (term->kind != ITE)
        return evaluate_operator(evaluation, term);
    Term condition = evaluate(evaluation, term->args[0]);
    return condition ? evaluate(evaluation, term->args[condition->kind == TRUTH ? 1 : 2]) : NULL;
}

static Term evaluate(Evaluation *evaluation, Term term) {
    if (term_is_literal(term))
        return term;
    spend(2);
    Term value = map_get(evaluation->values, term->id);
    if (!value) {
        value = compute(evaluation, term);
        map_put(evaluation->values, term->id, value ? value : term);
    }
    return value == term ? NULL : value;
}

// Whether the model must say what the number is, since the values of variables do not.
static bool is_given_value(Term term) {
    return !is_pointwise(term) && is_number(term) && term->kind != WITNESS && term->kind != CELL;
}

// Also gives values to what the evaluation did not need.
static void complete(Evaluation *evaluation) {
    Map *bound = scratch_map();
    EACH(unknown, evaluation->solver->unknowns)
        if (unknown->term->kind == VARIABLE || is_given_value(unknown->term))
            evaluate(evaluation, unknown->term);
    evaluate_lookups(evaluation);
    EACH(binding, evaluation->bindings)
        map_put(bound, binding->name->id, binding->value);
    EACH(unknown, evaluation->solver->unknowns) {
        Term term = unknown->term, value = map_get(evaluation->values, term->id);
        if (is_given_value(term) && !solver_explores(evaluation->solver, term) &&
            !map_get(bound, term->id))
            record(evaluation, term, value && value != term ? value : from_model(evaluation, term));
    }
}

static ModelVerdict judge(Solver *solver, unsigned probe, int precision, Bindings *bindings) {
    Evaluation evaluation = {solver, scratch_map(), {0},
                             probe,  precision,     work_left() - work_left() / 4};
    ModelVerdict verdict = MODEL_HOLDS;
    for (size_t i = 0; i < solver->assumptions.count && verdict != MODEL_FAILS; i++) {
        Term value = evaluate(&evaluation, solver->assumptions.items[i]);
        verdict = !value ? MODEL_UNCLEAR : value->kind == FALSITY ? MODEL_FAILS : verdict;
    }
    if (verdict != MODEL_FAILS)
        complete(&evaluation);
    map_clear(evaluation.values);
    *bindings = evaluation.bindings;
    return verdict;
}

// A corner of a polyhedron has long coordinates, where a simple point nearby often does as well.
ModelVerdict model_confirm(Solver *solver, unsigned probe, Bindings *bindings) {
    static const int precisions[] = {8, 20};
    ModelVerdict verdict = judge(solver, probe, 0, bindings);
    bool is_long = SOME(binding, *bindings, is_long_real(binding.name, binding.value));
    for (size_t i = 0; verdict == MODEL_HOLDS && is_long && i < LENGTH(precisions); i++) {
        Bindings simpler;
        if (judge(solver, probe, precisions[i], &simpler) == MODEL_HOLDS) {
            *bindings = simpler;
            break;
        }
    }
    return verdict;
}
