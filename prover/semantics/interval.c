// What is known of a number or a PHL formula while some mass is unresolved.
#include "algebra/roots.h"
#include "semantics/evaluator.h"
#include "semantics/run.h"

typedef struct {
    Evaluator evaluator;
    Term unresolved;
    Map known;
} IntervalEvaluator;

static Term truth_of(IntervalEvaluator *estimate, Term formula);

static Interval interval_of(void *context, Term number) {
    IntervalEvaluator *estimate = context;
    Interval *known = map_get(&estimate->known, number->id);
    if (known)
        return *known;
    Interval result = {0};
    if (number->kind == ROOT) {
        result = root_enclosure(number);
    } else if (!(number->traits & READS_MEASURE) || term_is_long(estimate->unresolved, 0)) {
        result.low = result.high = evaluate(&estimate->evaluator, number);
        if (!result.low && number->traits & HAS_UNFOLDED)
            result = interval_of_operation(number, interval_of, estimate);
    } else if (number->kind == PROBABILITY) {
        result.low = evaluate(&estimate->evaluator, number);
        result.high = result.low ? TERM(ADD, result.low, estimate->unresolved) : NULL;
    } else if (!KIND_IS(number->kind, ANY_MEASURE)) { // a little mass can move a mean anywhere
        Term condition = number->kind == ITE ? truth_of(estimate, number->args[0]) : NULL;
        result = condition ? interval_of(estimate, number->args[condition->kind == TRUTH ? 1 : 2])
                           : interval_of_operation(number, interval_of, estimate);
    }
    map_put(&estimate->known, number->id, ALLOCATED(result));
    return result;
}

static Term truth_of_connective(IntervalEvaluator *estimate, Term formula) {
    bool decisive = formula->kind == OR, undecided = false;
    for (size_t i = 0; i < formula->count; i++) {
        Term value = truth_of(estimate, formula->args[i]);
        if (value == term_truth(decisive))
            return value;
        undecided |= !value;
    }
    return undecided ? NULL : term_truth(!decisive);
}

static Term truth_of_quantifier(IntervalEvaluator *estimate, Term formula) {
    Term decisive = term_truth(formula->kind == EXISTS);
    Terms points = quantifier_candidates(&estimate->evaluator, formula);
    for (size_t i = 0; i < points.count && estimate->evaluator.points; i++) {
        estimate->evaluator.points--;
        if (truth_of(estimate, term_open(formula->args[0], 1, &points.items[i])) == decisive)
            return decisive;
    }
    return NULL;
}

static Term truth_of(IntervalEvaluator *estimate, Term formula) {
    if (!(formula->traits & READS_MEASURE) || term_is_long(estimate->unresolved, 0))
        return evaluate(&estimate->evaluator, formula);
    if (KIND_IS(formula->kind, ANY_MEASURE))
        return NULL;
    if (term_is_comparison(formula))
        return interval_compared(
            formula->kind, interval_of(estimate, term_minus(formula->args[0], formula->args[1])));
    if (formula->kind == AND || formula->kind == OR)
        return truth_of_connective(estimate, formula);
    if (formula->kind == IMPLIES)
        return truth_of(estimate, TERM(OR, TERM(NOT, formula->args[0]), formula->args[1]));
    if (formula->kind == FORALL || formula->kind == EXISTS)
        return truth_of_quantifier(estimate, formula);
    Term first = truth_of(estimate, formula->args[0]);
    if (!first || formula->kind == NOT)
        return first ? TERM(NOT, first) : NULL;
    if (formula->kind == ITE)
        return truth_of(estimate, formula->args[first->kind == TRUTH ? 1 : 2]);
    Term second = truth_of(estimate, formula->args[1]);
    return second ? TERM(IFF, first, second) : NULL;
}

Interval outcome_interval(Context *context, Term number, Bindings parameters, RunOutcome outcome) {
    IntervalEvaluator estimate = {evaluator_new(context, parameters), outcome.unresolved, {0}};
    estimate.evaluator.distribution = &outcome.output;
    return interval_of(&estimate, number);
}

Term outcome_truth(Context *context, Term formula, Bindings parameters, RunOutcome outcome) {
    IntervalEvaluator estimate = {evaluator_new(context, parameters), outcome.unresolved, {0}};
    estimate.evaluator.distribution = &outcome.output;
    return truth_of(&estimate, formula);
}
