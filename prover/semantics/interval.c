// What is known of a number or a PHL formula while some mass is unresolved.
#include "semantics/evaluator.h"
#include "semantics/run.h"

enum { MAX_EXPONENT = 64 };

typedef struct {
    Evaluator evaluator;
    Term unresolved;
    Map known;
} Estimate;

static Term truth_of(Estimate *estimate, Term formula);

static bool at_most(Term a, Term b) {
    return mpq_cmp(a->number, b->number) <= 0;
}

static Interval hull(Interval a, Interval b) {
    return a.low && b.low ? (Interval){TERM(MIN, a.low, b.low), TERM(MAX, a.high, b.high)}
                          : (Interval){0};
}

// For an operation that is monotone in each argument when the other is fixed.
static Interval corners(Kind kind, Interval a, Interval b) {
    Term ends[] = {TERM(kind, a.low, b.low), TERM(kind, a.low, b.high), TERM(kind, a.high, b.low),
                   TERM(kind, a.high, b.high)};
    Interval result = {ends[0], ends[0]};
    for (size_t i = 1; i < LENGTH(ends); i++)
        result = hull(result, (Interval){ends[i], ends[i]});
    return result;
}

static bool holds_zero(Interval a) {
    return mpq_sgn(a.low->number) <= 0 && mpq_sgn(a.high->number) >= 0;
}

static Interval combine(Kind kind, Interval a, Interval b) {
    if (kind == ADD || kind == MULTIPLY || kind == MIN || kind == MAX ||
        (kind == DIVIDE && (b.low == b.high || !holds_zero(b))))
        return corners(kind, a, b);
    if (kind != POWER || b.low != b.high || !at_most(term_long(0), b.low) ||
        !at_most(b.low, term_long(MAX_EXPONENT)))
        return (Interval){0};
    Interval power = {term_long(1), term_long(1)};
    for (size_t i = mpz_get_ui(mpq_numref(b.low->number)); i > 0; i--)
        power = corners(MULTIPLY, power, a);
    return power;
}

static Interval interval_of(Estimate *estimate, Term number);

static Interval interval_of_operation(Estimate *estimate, Term number) {
    Interval result = interval_of(estimate, number->args[0]);
    for (size_t i = 1; i < number->count && result.low; i++) {
        Interval next = interval_of(estimate, number->args[i]);
        result = next.low ? combine(number->kind, result, next) : next;
    }
    if (!result.low || number->count > 1)
        return result;
    Interval negated = {TERM(NEGATE, result.high), TERM(NEGATE, result.low)};
    if (number->kind == NEGATE)
        return negated;
    return (Interval){TERM(MAX, term_long(0), TERM(MAX, result.low, negated.low)),
                      TERM(MAX, result.high, negated.high)};
}

static Interval interval_of(Estimate *estimate, Term number) {
    Interval *known = map_get(&estimate->known, number->id);
    if (known)
        return *known;
    Interval result = {0};
    if (!(number->traits & READS_MEASURE) || term_is_long(estimate->unresolved, 0)) {
        result.low = result.high = evaluate(&estimate->evaluator, number);
    } else if (number->kind == PROBABILITY) {
        result.low = evaluate(&estimate->evaluator, number);
        result.high = result.low ? TERM(ADD, result.low, estimate->unresolved) : NULL;
    } else if (number->kind == ITE) {
        Term condition = truth_of(estimate, number->args[0]);
        Interval yes = interval_of(estimate, number->args[1]);
        Interval no = interval_of(estimate, number->args[2]);
        result = !condition ? hull(yes, no) : condition->kind == TRUTH ? yes : no;
    } else if (KIND_IS(number->kind, ANY_ARITHMETIC)) {
        result = interval_of_operation(estimate, number);
    }
    known = allocate(1, sizeof *known);
    *known = result;
    map_put(&estimate->known, number->id, known);
    return result;
}

static Term truth_of_comparison(Estimate *estimate, Term comparison) {
    Interval gap = interval_of(estimate, term_minus(comparison->args[0], comparison->args[1]));
    if (!gap.low)
        return NULL;
    Term zero = term_long(0), value = TERM(comparison->kind, gap.low, zero);
    bool same = value == TERM(comparison->kind, gap.high, zero) &&
                (!holds_zero(gap) || value == TERM(comparison->kind, zero, zero));
    return same ? value : NULL;
}

static Term truth_of_connective(Estimate *estimate, Term formula) {
    bool decisive = formula->kind == OR, undecided = false;
    for (size_t i = 0; i < formula->count; i++) {
        Term value = truth_of(estimate, formula->args[i]);
        if (value == term_truth(decisive))
            return value;
        undecided |= !value;
    }
    return undecided ? NULL : term_truth(!decisive);
}

static Term truth_of_quantifier(Estimate *estimate, Term formula) {
    Term decisive = term_truth(formula->kind == EXISTS);
    Terms points = quantifier_candidates(&estimate->evaluator, formula);
    for (size_t i = 0; i < points.count && estimate->evaluator.points; i++) {
        estimate->evaluator.points--;
        if (truth_of(estimate, term_open(formula->args[0], 1, &points.items[i])) == decisive)
            return decisive;
    }
    return NULL;
}

static Term truth_of(Estimate *estimate, Term formula) {
    if (!(formula->traits & READS_MEASURE) || term_is_long(estimate->unresolved, 0))
        return evaluate(&estimate->evaluator, formula);
    if (term_is_comparison(formula))
        return truth_of_comparison(estimate, formula);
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
    Estimate estimate = {evaluator_new(context, parameters), outcome.unresolved, {0}};
    estimate.evaluator.distribution = &outcome.output;
    return interval_of(&estimate, number);
}

Term outcome_truth(Context *context, Term formula, Bindings parameters, RunOutcome outcome) {
    Estimate estimate = {evaluator_new(context, parameters), outcome.unresolved, {0}};
    estimate.evaluator.distribution = &outcome.output;
    return truth_of(&estimate, formula);
}
