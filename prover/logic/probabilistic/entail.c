#include "logic/probabilistic/entail.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "numeric/cone.h"
#include "proof/rules.h"
#include "semantics/value.h"
#include "solver/solver.h"
#include "tactics/rules.h"

enum { FEWEST_ROUNDS = 60, STATELESS = READS_PARAMETER | READS_AUXILIARY };

InputKnowledge knowledge_new(Context *context, Term assumed, Term pre) {
    Step mass = rule_mass(
        claim_implication(term_truth(true), TERM(AT_MOST, total_mass(), term_long(1))), NO_STEPS);
    Terms conjuncts = conjuncts_of(normalise(pre));
    Terms convergent = FILTERED(mean, means_said_to_converge(normalise(pre)),
                                terms_contain(conjuncts, convergence_of(mean)));
    return (InputKnowledge){
        context, assumed, pre, term_truth(true), .lemmas = STEPS(mass), .convergent = convergent};
}

bool knowledge_integrate(InputKnowledge *knowledge, Combination combination, Kind relation,
                         Steps helps) {
    Steps uses = {0};
    Term pointwise = TERM(relation, combination_pointwise(combination), term_long(0));
    if (!side_condition(knowledge->context, &uses,
                        conjoined(knowledge->assumed, knowledge->support), pointwise, helps))
        return false;
    Term truth = term_truth(true);
    bool plain = normalise(pointwise)->kind == TRUTH;
    PUSH(knowledge->lemmas,
         expectation_step(plain ? truth : knowledge->assumed, plain ? truth : knowledge->support,
                          combination, relation, uses));
    return true;
}

// 0 <= measure <= P(true). False if that was known.
static bool bound_measure(InputKnowledge *knowledge, Term measure) {
    if (map_get(&knowledge->bounded, measure->id))
        return false;
    map_put(&knowledge->bounded, measure->id, measure);
    Term truth = term_truth(true), integrand = integrand_of(measure);
    Steps range = {0};
    if (measure->kind == PRETERM) {
        Term inside = between(term_long(0), integrand, term_long(1));
        range = STEPS(rule_preterm(claim_implication(truth, inside), NO_STEPS, integrand));
        PUSH(knowledge->pointwise, range.items[0]);
    }
    Combination itself = {TERMS(term_long(1)), TERMS(measure)};
    Combination complement = {TERMS(term_long(1), term_long(-1)), TERMS(total_mass(), measure)};
    PUSH(knowledge->lemmas, expectation_step(truth, truth, itself, AT_LEAST, range));
    if (measure != total_mass())
        PUSH(knowledge->lemmas, expectation_step(truth, truth, complement, AT_LEAST, range));
    return true;
}

// The search for a distribution that has the probabilities of one model.
typedef struct {
    InputKnowledge *knowledge;
    Term goal, allowed;
    unsigned effort;
    size_t rounds_left;
    LIST(Bindings) seen; // states from earlier models
    const Bindings *model;
    Bindings parameters;
    Terms measures, target;
    bool has_features, has_means;
    LIST(Bindings) states;
    Generators columns; // for each state, the integrands' values
} DistributionSearch;

static bool is_function_value(Term name) {
    return name->kind == CALL && name->symbol->role == ROLE_FUNCTION;
}

// False if the model names a measure whose range the solver has yet to be told.
static bool read_model(DistributionSearch *search, Bindings model) {
    search->parameters = (Bindings){0};
    search->measures = search->target = NO_TERMS;
    search->states.count = search->columns.count = 0;
    search->has_features = search->has_means = false;
    bool complete = true;
    for (size_t i = 0; i < model.count; i++) {
        Term name = model.items[i].name;
        if ((name->kind == VARIABLE && name->traits & STATELESS) || is_function_value(name))
            PUSH(search->parameters, model.items[i]);
        if (is_measure(name))
            complete &= !bound_measure(search->knowledge, name);
        if (name->kind == PROBABILITY || terms_contain(search->knowledge->features, name) ||
            (name->kind == MEAN && terms_contain(search->knowledge->convergent, name))) {
            PUSH(search->measures, name);
            PUSH(search->target, model.items[i].value);
            search->has_features |= name->kind == PRETERM;
            search->has_means |= name->kind == MEAN;
        }
    }
    return complete;
}

// Adds the state in `values` if it lies in the support, and violates the optional cut.
static bool add_column(DistributionSearch *search, Bindings values, const Terms *cut) {
    Context *context = search->knowledge->context;
    Bindings all = bindings_joined(values, search->parameters), state = {0};
    for (size_t i = 0; i < values.count; i++) {
        Term name = values.items[i].name;
        if (name->kind == VARIABLE && name->traits & STATELESS)
            bindings_set(&all, name, bindings_get(search->parameters, name));
        else if (name->kind == VARIABLE)
            PUSH(state, values.items[i]);
    }
    if (value_of(context, conjoined(search->knowledge->support, search->allowed), all) !=
        term_truth(true))
        return false;
    Terms column = {0};
    for (size_t i = 0; i < search->measures.count; i++) {
        Term integrand = integrand_of(search->measures.items[i]);
        Term value = integrand->kind == PRETERM ? bindings_get(values, normalise(integrand))
                                                : value_of(context, integrand, all);
        if (!value)
            return false;
        PUSH(column, value);
    }
    if (cut && mpq_sgn(dot_product(*cut, column)->number) >= 0)
        return false;
    for (size_t i = 0; i < all.count; i++)
        if (is_function_value(all.items[i].name))
            bindings_set(&search->parameters, all.items[i].name, all.items[i].value);
    PUSH(search->columns, column);
    PUSH(search->states, state);
    if (cut)
        PUSH(search->seen, state);
    return true;
}

static Term fixed_parameters(const DistributionSearch *search, Term pointwise) {
    const InputKnowledge *knowledge = search->knowledge;
    Term relevant = TERM(AND, pointwise, knowledge->support);
    return conjoined(equations_for(relevant, STATELESS, search->parameters),
                     relevant->traits & HAS_FUNCTION || search->has_features
                         ? equations_of(search->parameters)
                         : term_truth(true));
}

// Each preterm of the cut equals one of its bounds, which is where a linear form is most violated.
static Term at_bounds(const DistributionSearch *search, Combination combination) {
    Steps lemmas = search->knowledge->pointwise;
    Terms all = {0};
    for (size_t i = 0; i < combination.measures.count; i++) {
        if (combination.measures.items[i]->kind != PRETERM)
            continue;
        Term preterm = integrand_of(combination.measures.items[i]);
        Terms ends = {0};
        for (size_t j = 0; j < lemmas.count; j++) {
            const Claim *clause = &lemmas.items[j]->claim;
            Terms bounds = conjuncts_of(clause->alternatives.items[0]);
            Term given = term_make(AND, clause->hypotheses.count, clause->hypotheses.items);
            for (size_t k = 0; k < bounds.count; k++)
                if (term_is_comparison(bounds.items[k]) && occurs(preterm, bounds.items[k]))
                    PUSH(ends, conjoined(given, term_make(EQUAL, 2, bounds.items[k]->args)));
        }
        PUSH(all, term_collect(OR, &ends));
    }
    return term_collect(AND, &all);
}

typedef enum { CUT_PROVED, CUT_VIOLATED, CUT_UNDECIDED } CutOutcome;

// Tries the cut for all parameters, for those in the model's order, and for the model's alone.
static CutOutcome try_cut(DistributionSearch *search, Terms cut) {
    InputKnowledge *knowledge = search->knowledge;
    Combination combination = {0};
    for (size_t i = 0; i < search->measures.count; i++)
        if (!term_is_long(cut.items[i], 0))
            combination_add(&combination, cut.items[i], search->measures.items[i]);
    Term pointwise = TERM(AT_LEAST, combination_pointwise(combination), term_long(0));
    Term fixed = fixed_parameters(search, pointwise), truth = term_truth(true);
    Term inside = conjoined(knowledge->support, search->allowed);
    Term conditions[] = {truth, parameter_order(TERM(AND, pointwise, inside), search->parameters),
                         fixed};
    for (size_t i = 0; i < LENGTH(conditions); i++) {
        if (i && conditions[i] == conditions[i - 1])
            continue;
        Term given = conjoined(knowledge->assumed, conditions[i]);
        Question question = {conjoined(given, inside), pointwise,
                             search->has_features ? knowledge->pointwise : NO_STEPS,
                             search->effort};
        Answer answer = solver_decide(knowledge->context, question);
        if (answer.proof) {
            PUSH(knowledge->lemmas, expectation_step(given, knowledge->support, combination,
                                                     AT_LEAST, STEPS(answer.proof)));
            return CUT_PROVED;
        }
        if (!answer.model || (search->has_features && conditions[i] != fixed))
            continue;
        question.hypothesis = conjoined(question.hypothesis, at_bounds(search, combination));
        const Bindings *extreme =
            search->has_features ? solver_decide(knowledge->context, question).model : NULL;
        if ((extreme && add_column(search, *extreme, &cut)) ||
            add_column(search, *answer.model, &cut))
            return CUT_VIOLATED;
    }
    return CUT_UNDECIDED;
}

// A preterm or a mean may only approach the model's value. So asks for any weights of the states
// found so far at which the goal fails, and takes that model instead.
static bool fails_on_columns(DistributionSearch *search, Terms *weights) {
    const InputKnowledge *knowledge = search->knowledge;
    Terms facts = TERMS(knowledge->assumed, knowledge->pre, equations_of(search->parameters));
    *weights = NO_TERMS;
    for (size_t j = 0; j < search->columns.count; j++) {
        PUSH(*weights, fresh_variable(&knowledge->context->source->scope, "weight", SORT_REAL));
        PUSH(facts, TERM(AT_LEAST, weights->items[j], term_long(0)));
    }
    for (size_t i = 0; i < search->measures.count; i++) {
        Terms row = TERMS_FOR(column, search->columns, column.items[i]);
        PUSH(facts, TERM(EQUAL, search->measures.items[i], dot_product(row, *weights)));
    }
    Question question = {term_collect(AND, &facts), search->goal, knowledge->lemmas, 0};
    const Bindings *model = solver_decide(knowledge->context, question).model;
    for (size_t j = 0; model && j < weights->count; j++)
        weights->items[j] = bindings_get(*model, weights->items[j]);
    search->model = model ? model : search->model;
    return model;
}

// CUT_VIOLATED here means that no cut is left, and `input` has the model's probabilities.
static CutOutcome realise(DistributionSearch *search, Distribution *input) {
    for (size_t i = 0; !search->has_features && i < search->seen.count; i++)
        add_column(search, search->seen.items[i], NULL);
    Terms result;
    while (!cone_contains(search->columns, search->target, &result)) {
        if (!search->rounds_left)
            return CUT_UNDECIDED;
        search->rounds_left--;
        CutOutcome outcome = try_cut(search, result);
        if (outcome != CUT_VIOLATED)
            return outcome;
        if ((search->has_features || search->has_means) && search->columns.count > 1 &&
            fails_on_columns(search, &result))
            break;
    }
    for (size_t i = 0; i < search->states.count; i++)
        if (!term_is_long(result.items[i], 0))
            PUSH(*input, (WeightedState){result.items[i], search->states.items[i]});
    return CUT_VIOLATED;
}

InputKnowledge knowledge_aside(const InputKnowledge *knowledge) {
    InputKnowledge copy = *knowledge;
    copy.lemmas = steps_of(copy.lemmas.count, copy.lemmas.items);
    copy.pointwise = steps_of(copy.pointwise.count, copy.pointwise.items);
    copy.features = terms_of(copy.features.count, copy.features.items);
    copy.convergent = terms_copy(copy.convergent);
    copy.bounded = (Map){0};
    return copy;
}

Entailment entail(InputKnowledge *lasting, Term goal, Term allowed, unsigned effort) {
    // Cuts that hold only on the allowed states must not outlive this search.
    InputKnowledge copy = allowed->kind == TRUTH ? *lasting : knowledge_aside(lasting);
    InputKnowledge *knowledge = allowed->kind == TRUTH ? lasting : &copy;
    DistributionSearch search = {knowledge, goal, allowed, effort,
                                 .rounds_left = (size_t)FEWEST_ROUNDS << (2 * effort)};
    Term hypothesis = conjoined(knowledge->assumed, knowledge->pre);
    Terms measures = measures_of(normalise(TERM(AND, hypothesis, TERM(NOT, goal))));
    PUSH(measures, total_mass());
    for (size_t i = 0; i < measures.count; i++)
        bound_measure(knowledge, measures.items[i]);
    for (;;) {
        Answer answer = solver_decide(
            knowledge->context, (Question){hypothesis, goal, knowledge->lemmas, effort + !effort});
        if (!answer.model)
            return (Entailment){.proof = knowledge == lasting ? answer.proof : NULL};
        Distribution input = {0};
        search.model = answer.model;
        CutOutcome outcome =
            read_model(&search, *answer.model) ? realise(&search, &input) : CUT_PROVED;
        if (outcome == CUT_VIOLATED)
            return (Entailment){NULL, search.model, search.parameters, input};
        if (outcome == CUT_UNDECIDED || !search.rounds_left--)
            return (Entailment){0};
    }
}
