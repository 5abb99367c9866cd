#include "engines/loops/refinement.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "engines/loops/basis.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum {
    MAX_UNKNOWNS = 20,
    FIRST_STATES = 40,
    REFINEMENTS = 16,
    MAX_BITS = 800,
    SPARSE_ROUNDS = 5,
    SMALL = 100,
    GRID = 60,
    GROSS = 10000
};

typedef struct {
    Context *context;
    Terms unknowns;
    Terms constraints; // on the unknowns
    Term sparsity;     // says that some are 0; NULL at first
} CoefficientSearch;

static Term combination(Term constant, Terms terms, Terms coefficients) {
    return normalise(TERM(ADD, constant, dot_product(coefficients, terms)));
}

// NULL if it is not known, or would slow the search down.
static Term short_value(Term term, Bindings state) {
    Term value = value_of(NULL, term, state);
    return value && literal_length(value, 2) <= MAX_BITS ? value : NULL;
}

static bool add_state(CoefficientSearch *search, Condition condition, Bindings state) {
    Term constant = short_value(condition.constant, state);
    Terms values = {0};
    for (size_t j = 0; constant && j < condition.terms.count; j++) {
        PUSH(values, short_value(condition.terms.items[j], state));
        constant = values.items[j] ? constant : NULL;
    }
    size_t before = search->constraints.count;
    if (constant)
        terms_include(&search->constraints,
                      normalise(not_negative(combination(constant, values, search->unknowns))));
    return search->constraints.count > before;
}

// The shadows of the unchanging variables, with the integers scaled.
static Bindings scaled_parameters(const Survey *survey, Term scale) {
    Bindings values = {0};
    EACH_VALUE(binding, survey->unchanging) {
        if (binding.name->sort == SORT_INTEGER &&
            TERM(MULTIPLY, binding.value, scale)->sort == SORT_INTEGER)
            binding.value = TERM(MULTIPLY, binding.value, scale);
        PUSH(values, binding);
    }
    return values;
}

// One value for each parameter would let the coefficients mistake it for a constant.
static void add_first_states(CoefficientSearch *search, Loop *loop, Condition condition) {
    const Survey *survey = loop_survey(loop);
    Samples samples = varied_samples(survey, condition.samples, FIRST_STATES / 4);
    Term valid = TERM(AND, loop->context->theorem->where, condition.region);
    const Term scales[] = {term_long(1), TERM(DIVIDE, term_long(1), term_long(60)),
                           term_long(1000)};
    for (size_t k = 0; k < (survey->unchanging.count ? LENGTH(scales) : 1); k++) {
        Bindings parameters = scaled_parameters(survey, scales[k]);
        for (size_t i = 0; i < samples.count && i < (k ? FIRST_STATES / 2 : FIRST_STATES); i++) {
            Bindings state = bindings_joined(parameters, (Bindings){0}),
                     symbolic = samples.items[i]->symbolic;
            EACH_VALUE(binding, symbolic)
                bindings_set(&state, binding.name, value_of(NULL, binding.value, parameters));
            if (!k || value_of(NULL, valid, state) == term_truth(true))
                add_state(search, condition, k ? state : samples.items[i]->shadow);
        }
        Term region = condition.region;
        EACH_VALUE(parameter, parameters)
            region = TERM(AND, region, TERM(EQUAL, parameter.name, parameter.value));
        const Bindings *model = samples.count ? NULL : model_of(loop->context, region);
        if (model)
            add_state(search, condition, *model);
    }
}

typedef enum { HOLDS, REFINED, STUCK } Outcome;

// A gross failure teaches more than a slight one, so it is sought first. A full search is worth its
// work only while the other conditions hold.
static Outcome test(CoefficientSearch *search, Condition condition, Terms coefficients,
                    bool fully) {
    Term value = combination(condition.constant, condition.terms, coefficients);
    Term gross = term_long(0);
    EACH_VALUE(coefficient, coefficients)
        gross = term_minus(gross, TERM(MULTIPLY, term_long(GROSS), TERM(ABS, coefficient)));
    const Bindings *state =
        model_of(search->context, TERM(AND, condition.region, TERM(LESS, value, gross)));
    if (state && add_state(search, condition, *state))
        return REFINED;
    Answer answer = solver_decide(
        search->context, (Question){condition.region, not_negative(value), .effort = fully});
    if (answer.model && add_state(search, condition, *answer.model))
        return REFINED;
    return answer.proof || !fully ? HOLDS : STUCK;
}

static const Bindings *solution_with(const CoefficientSearch *search, Term more) {
    Term all = TERM(AND, conjunction(search->constraints), more);
    return solver_decide(search->context, (Question){all, term_truth(false), .effort = 1}).model;
}

// Small coefficients go first: large ones can put off a failure to ever remoter states.
static const Bindings *small_solution(const CoefficientSearch *search) {
    Terms limits = {0};
    for (size_t j = 0; j < search->unknowns.count; j++) {
        PUSH(limits, TERM(AT_MOST, search->unknowns.items[j], term_long(SMALL)));
        PUSH(limits, TERM(AT_LEAST, search->unknowns.items[j], term_long(-SMALL)));
    }
    const Bindings *model = solution_with(search, term_collect(AND, &limits));
    return model ? model : solution_with(search, term_truth(true));
}

// Spare coefficients would be fitted to the states seen, and refuted by one remoter state after
// another.
static const Bindings *sparse_solution(CoefficientSearch *search) {
    const Bindings *model = search->sparsity ? solution_with(search, search->sparsity) : NULL;
    if (model || !(model = solution_with(search, search->sparsity = term_truth(true))))
        return model;
    for (size_t j = search->unknowns.count; j-- > 0;) {
        Term unknown = search->unknowns.items[j];
        Term sparser = TERM(AND, search->sparsity, TERM(EQUAL, unknown, term_long(0)));
        const Bindings *other =
            term_is_long(bindings_get(*model, unknown), 0) ? model : solution_with(search, sparser);
        if (other)
            model = other, search->sparsity = sparser;
    }
    return model;
}

// Solutions may creep towards round numbers without ever reaching them.
static Terms round_coefficients(const CoefficientSearch *search, Bindings model) {
    Terms exact = {0}, round = {0};
    Term grid = term_long(GRID);
    for (size_t j = 0; j < search->unknowns.count; j++) {
        Term value = bindings_get(model, search->unknowns.items[j]);
        Term scaled =
            TERM(ADD, TERM(MULTIPLY, value, grid), TERM(DIVIDE, term_long(1), term_long(2)));
        Term whole =
            TERM(DIV, term_mpz(mpq_numref(scaled->number)), term_mpz(mpq_denref(scaled->number)));
        PUSH(exact, value);
        PUSH(round, term_is_long(whole, 0) ? value : TERM(DIVIDE, whole, grid));
    }
    Term all = term_make(AND, search->constraints.count, search->constraints.items);
    return substitute(all, round.count, search->unknowns.items, round.items)->kind == TRUTH ? round
                                                                                            : exact;
}

bool may_refine(const Loop *loop, Terms shapes) {
    return shapes.count && shapes.count <= (size_t)MAX_UNKNOWNS << loop->goal.effort;
}

Term refined_combination(Loop *loop, Terms shapes, size_t count, const Condition *conditions) {

    CoefficientSearch search = {.context = loop->context};
    for (size_t j = 0; j < shapes.count; j++)
        PUSH(search.unknowns, fresh_variable(&loop->context->source->scope, "c", SORT_REAL));
    for (size_t k = 0; k < count; k++)
        add_first_states(&search, loop, conditions[k]);
    Outcome worst = REFINED;
    Terms coefficients = {0};
    for (unsigned round = 0; round < (unsigned)REFINEMENTS << loop->goal.effort && worst == REFINED;
         round++) {
        // A coefficient that was wrongly made 0 lets the others grow for ever.
        const Bindings *model =
            round < SPARSE_ROUNDS ? sparse_solution(&search) : small_solution(&search);
        if (!model)
            return NULL;
        coefficients = round_coefficients(&search, *model);
        worst = HOLDS;
        for (size_t k = 0; k < count && worst != STUCK; k++) {
            Outcome outcome = test(&search, conditions[k], coefficients, worst == HOLDS);
            worst = outcome == HOLDS ? worst : outcome;
        }
    }
    return worst == HOLDS ? combination(term_long(0), shapes, coefficients) : NULL;
}

// Whether an equation on entry ties it to a carried variable, which can then stand for it.
static bool is_start_value(const Loop *loop, Term variable) {
    return SOME(fact, conjuncts_of(normalise(loop->goal.given)),
                fact->kind == EQUAL && occurs(variable, fact) && reads_any(fact, loop->carried));
}

Terms polynomial_shapes(Loop *loop, Partition partition, unsigned degree) {
    const Survey *survey = loop_survey(loop);
    Terms shapes = {0};
    EACH(piece, partition.pieces) {
        Terms variables = spreading_variables(loop, piece);
        EACH_VALUE(binding, survey->unchanging) {
            Term variable = binding.name;
            bool read = occurs(variable, loop->command) || occurs(variable, loop->post) ||
                        (loop->goal.wanted && occurs(variable, loop->goal.wanted) &&
                         !is_start_value(loop, variable));
            if (read && variable->sort == SORT_INTEGER)
                PUSH(variables, variable);
        }
        EACH_VALUE(monomial, monomials_up_to(variables, degree))
            PUSH(shapes, normalise(TERM(MULTIPLY, term_indicator(piece->formula), monomial)));
    }
    return shapes;
}
