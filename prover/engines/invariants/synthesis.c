// One inequality with unknown coefficients at each cut. The solver proposes coefficients that work
// in the states seen so far, and then looks for a state in which they do not.
#include "engines/invariants/annotation.h"

#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "semantics/evaluator.h"
#include "solver/solver.h"

enum { MAX_UNKNOWNS = 24, LEAST_COEFFICIENT = 3, MAX_COEFFICIENT = 1000, TRIES = 60 };

typedef struct {
    Annotation *annotation;
    Terms unknowns;
    Terms lessons; // what is known of them
    Map templates; // by the number of a cut
    Term limit;    // of a coefficient
} Synthesis;

static Term unknown(Synthesis *synthesis) {
    Term variable =
        fresh_variable(&synthesis->annotation->context->source->scope, "c", SORT_INTEGER);
    PUSH(synthesis->unknowns, variable);
    return variable;
}

// Over the variables that matter at the cut, and the products that the goal has.
static Term template_at(Synthesis *synthesis, const ProgramPoint *cut, Term goal) {
    const Annotation *annotation = synthesis->annotation;
    Terms features = free_variables(annotation->command);
    terms_include_all(&features, free_variables(goal));
    Range range = range_of_literal(normalise(goal));
    Polynomial polynomial = range.direction ? polynomial_of(range.direction) : (Polynomial){0};
    EACH_VALUE(monomial, polynomial)
        terms_include(&features, monomial.product);
    Terms summands = TERMS(unknown(synthesis));
    EACH_VALUE(feature, features) {
        bool is_state = feature->kind == VARIABLE && feature->traits & READS_STATE;
        if (feature->sort != SORT_INTEGER || (is_state && !place_reads(annotation, cut, feature)))
            continue;
        Term coefficient = unknown(synthesis);
        PUSH(synthesis->lessons, TERM(AT_MOST, coefficient, synthesis->limit));
        PUSH(synthesis->lessons, TERM(AT_LEAST, coefficient, TERM(NEGATE, synthesis->limit)));
        PUSH(summands, TERM(MULTIPLY, coefficient, feature));
    }
    return TERM(AT_LEAST, term_collect(ADD, &summands), term_long(0));
}

// For each path between cuts, that it keeps the templates. None if one is too large.
static Terms conditions_of(Synthesis *synthesis) {
    Annotation *annotation = synthesis->annotation;
    Terms conditions = {0};
    EACH(segment, annotation->segments) {
        Term known = map_get(&synthesis->templates, segment->source->number + 1);
        EACH_VALUE(target, segment->targets) {
            Term demand = segment_demand(annotation, segment, target,
                                         map_get(&synthesis->templates, target->number + 1));
            if (!demand)
                return NO_TERMS;
            PUSH(conditions,
                 TERM(IMPLIES, TERM(AND, place_assertion(segment->source), segment->guard, known),
                      demand));
        }
    }
    return conditions;
}

// Puts in the state, and for a quantifier some instances, so that only the unknowns are left.
static Term visit_lesson(Term term, void *context) {
    Evaluator *evaluator = context;
    if (!(term->traits & READS_AUXILIARY))
        return term->loose ? NULL : evaluate(evaluator, term);
    if (term->kind != FORALL || term->loose)
        return NULL;
    Term body = term_walk(term->args[0], visit_lesson, evaluator);
    Terms instances = quantifier_candidates(evaluator, body);
    EACH(instance, instances)
        *instance = term_walk(term_open(body, 1, instance), visit_lesson, evaluator);
    return term_collect(AND, &instances);
}

// Learns from each condition that fails with these coefficients. How many there are, or SIZE_MAX if
// the solver cannot tell.
static size_t learn(Synthesis *synthesis, Terms conditions, Terms coefficients) {
    size_t failures = 0;
    EACH_VALUE(condition, conditions) {
        Term instance = substitute_all(condition, synthesis->unknowns, coefficients);
        Answer answer = solver_decide(synthesis->annotation->context,
                                      (Question){term_truth(true), instance, .effort = 0});
        if (answer.proof)
            continue;
        if (!answer.model)
            return SIZE_MAX;
        SCOPED_EVALUATOR(evaluator, NULL, *answer.model);
        Term lesson = normalise(term_walk(condition, visit_lesson, &evaluator));
        if (!terms_include(&synthesis->lessons, lesson))
            return SIZE_MAX;
        failures++;
    }
    return failures;
}

static bool synthesise(Annotation *annotation, Term goal, Term limit, size_t tries) {
    Synthesis synthesis = {annotation, .limit = limit};
    map_put(&synthesis.templates, annotation->start->number + 1, term_truth(true));
    EACH_VALUE(cut, annotation->cuts) {
        map_put(&synthesis.templates, cut->number + 1,
                cut == annotation->end ? goal : template_at(&synthesis, cut, goal));
        if (synthesis.unknowns.count > MAX_UNKNOWNS)
            return false;
    }
    Terms conditions = conditions_of(&synthesis), coefficients = terms_copy(synthesis.unknowns);
    for (size_t failures = 1; failures;) {
        Question question = {conjunction(synthesis.lessons), term_truth(false), .effort = 0};
        const Bindings *model = conditions.count && failures != SIZE_MAX && tries--
                                    ? solver_decide(annotation->context, question).model
                                    : NULL;
        if (!model)
            return false;
        for (size_t i = 0; i < coefficients.count; i++)
            coefficients.items[i] = bindings_get(*model, synthesis.unknowns.items[i]);
        failures = learn(&synthesis, conditions, coefficients);
    }
    for (size_t i = 0; i + 1 < annotation->cuts.count; i++) {
        ProgramPoint *cut = annotation->cuts.items[i];
        Term template = map_get(&synthesis.templates, cut->number + 1);
        place_propose(cut, substitute_all(template, synthesis.unknowns, coefficients), FROM_GUESS);
    }
    return true;
}

static bool is_modest(Term term) {
    return is_small_integer(term, MAX_COEFFICIENT);
}

bool propose_by_synthesis(Annotation *annotation, unsigned effort) {
    Term goal = FIRST(fact, annotation->end->facts, fact.dropped).formula;
    Term least = term_long(LEAST_COEFFICIENT), most = least;
    Terms constants = subterms_where(annotation->command, is_modest);
    terms_include_all(&constants, subterms_where(annotation->post, is_modest));
    for (size_t i = 0; i < constants.count; i++)
        most = TERM(MAX, most, TERM(ABS, constants.items[i]));
    return goal && (synthesise(annotation, goal, least, TRIES * effort) ||
                    synthesise(annotation, goal, TERM(ADD, most, least), TRIES * effort));
}
