// The truth of a quantified formula: by listing a short range, by a decisive instance, or by proof.
#include "semantics/evaluator.h"

#include "algebra/formulas.h"
#include "algebra/interval.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "solver/solver.h"

enum { SMALL_CANDIDATES = 4, MAX_CANDIDATES = 200, MAX_LIMIT_SIZE = 9, MAX_VARIABLES = 6 };

static Term closed_form(Evaluator *evaluator, Term term);

// A function parameter has its listed values, and 0 elsewhere.
static Term closed_call(Evaluator *evaluator, Term call) {
    Term value = term_long(0);
    EACH_VALUE(binding, evaluator->bindings) {
        if (binding.name->kind != CALL || binding.name->symbol != call->symbol)
            continue;
        Terms equal = {0};
        for (size_t j = 0; j < call->count; j++)
            PUSH(equal, TERM(EQUAL, closed_form(evaluator, call->args[j]), binding.name->args[j]));
        value = TERM(ITE, term_collect(AND, &equal), binding.value, value);
    }
    return value;
}

static Term closed_probability(const Evaluator *evaluator, Term event) {
    Terms summands = {0};
    EACH_VALUE(state, *evaluator->distribution) {
        SCOPED Bindings values = bindings_joined(evaluator->bindings, state.values);
        SCOPED_EVALUATOR(inner, NULL, values);
        PUSH(summands, TERM(MULTIPLY, state.weight, term_indicator(closed_form(&inner, event))));
    }
    return term_collect(ADD, &summands);
}

static Term visit_close(Term term, void *context) {
    Evaluator *evaluator = context;
    if (term->kind == VARIABLE || (!term->loose && !(term->traits & HAS_QUANTIFIER))) {
        Term value = evaluate(evaluator, term);
        if (value)
            return value;
    }
    if (term->kind == CALL && term->symbol->role == ROLE_FUNCTION)
        return closed_call(evaluator, term);
    if (term->kind == PROBABILITY && evaluator->distribution)
        return closed_probability(evaluator, term->args[0]);
    return KIND_IS(term->kind, ANY_MEASURE) ? term : NULL;
}

// The term with all that the evaluator knows put in.
static Term closed_form(Evaluator *evaluator, Term term) {
    return term_walk(term, visit_close, evaluator);
}

static Term visit_candidates(Term term, void *context) {
    Terms *candidates = context;
    if (term->kind == NUMBER && term->sort == SORT_INTEGER && candidates->count < MAX_CANDIDATES)
        for (long offset = -1; offset <= 1; offset++)
            terms_include(candidates, TERM(ADD, term, term_long(offset)));
    return NULL;
}

Terms quantifier_candidates(Evaluator *evaluator, Term formula) {
    Terms candidates = {0};
    for (long i = 0; i <= SMALL_CANDIDATES; i++) {
        terms_include(&candidates, term_long(i));
        terms_include(&candidates, term_long(-i));
    }
    term_walk(closed_form(evaluator, formula), visit_candidates, &candidates);
    return candidates;
}

// Adds the comparisons of bound variables and literals that hold where the formula has the value
// `holds`. The rest of a body may be too large for a normal form. An inner quantifier that is
// decided by one instance then is opened, and its variable joins `variables`.
static void gather_limits(Terms *limits, Terms *variables, Term formula, bool holds) {
    Kind kind = formula->kind;
    if (term_is_comparison(formula) && formula->size <= MAX_LIMIT_SIZE) {
        PUSH(*limits, holds ? formula : TERM(NOT, formula));
    } else if (kind == (holds ? EXISTS : FORALL) && variables->count < MAX_VARIABLES) {
        Term variable = scratch_variable(variables->count);
        PUSH(*variables, variable);
        gather_limits(limits, variables, term_open(formula->args[0], 1, &variable), holds);
    } else if (kind == NOT || kind == (holds ? AND : OR) || (kind == IMPLIES && !holds)) {
        for (size_t i = 0; i < formula->count; i++)
            gather_limits(limits, variables, formula->args[i],
                          holds != (kind == NOT || (kind == IMPLIES && i == 0)));
    }
}

// Outside it, no instance of the quantifier is decisive.
static Interval range_of(Term formula) {
    SCOPED Terms variables = {0};
    Terms limits = {0};
    gather_limits(&limits, &variables, formula, formula->kind == EXISTS);
    SCOPED Interval *found = intervals_where(term_collect(AND, &limits), variables);
    return *found;
}

// `decisive` if an instance has that value, and its opposite if all have the other. Else NULL.
static Term try_instances(Evaluator *evaluator, Term body, Terms points, bool decisive) {
    bool undecided = false;
    for (size_t i = 0; i < points.count; i++) {
        if (!evaluator->points)
            return NULL;
        evaluator->points--;
        Term value = evaluate(evaluator, term_open(body, 1, &points.items[i]));
        if (value == term_truth(decisive))
            return value;
        undecided |= !value;
    }
    return undecided ? NULL : term_truth(!decisive);
}

// The body is closed, so the theorem's `where` must play no part: it may be unsatisfiable.
static Term by_solver(Evaluator *evaluator, Term body, bool decisive) {
    Theorem theorem = *evaluator->context->theorem;
    theorem.where = term_truth(true);
    Context plain = {.source = evaluator->context->source,
                     .theorem = &theorem,
                     .steering = evaluator->context->steering};
    Term point = fresh_variable(&plain.source->scope, "point", SORT_INTEGER);
    Term usual = decisive ? TERM(NOT, body) : body;
    Answer answer =
        solver_decide(&plain, (Question){theorem.where, term_open(usual, 1, &point), .effort = 1});
    if (answer.proof)
        return term_truth(!decisive);
    Term guess = answer.model ? bindings_get(*answer.model, point) : NULL;
    bool shown =
        (guess && evaluate(evaluator, term_open(body, 1, &guess)) == term_truth(decisive)) ||
        solver_prove(&plain, TERM(FORALL, usual), term_truth(false));
    return shown ? term_truth(decisive) : NULL;
}

Term evaluate_quantifier(Evaluator *evaluator, Term formula) {
    bool decisive = formula->kind == EXISTS;
    Term body = closed_form(evaluator, formula->args[0]);
    if (!body->loose)
        return evaluate(evaluator, body);
    Interval range = range_of(TERM(formula->kind, body));
    size_t length =
        range.low && range.high ? range_length(range.low, range.high, evaluator->points) : SIZE_MAX;
    bool complete = length != SIZE_MAX;
    SCOPED Terms points = complete ? (Terms){0} : quantifier_candidates(evaluator, body);
    for (size_t i = 0; complete && i < length; i++)
        PUSH(points, TERM(ADD, range.low, term_long((long)i)));
    // Inner quantifiers are not worth a proof for each mere guess.
    SCOPED_EVALUATOR(guessing, NULL, (Bindings){0});
    guessing.points = evaluator->points / 4;
    Term value = try_instances(complete ? evaluator : &guessing, body, points, decisive);
    if (value && (complete || value == term_truth(decisive)))
        return value;
    return evaluator->context ? by_solver(evaluator, body, decisive) : NULL;
}
