// Σ_k f(t(k)) = Σ_j count(j) * f(j), where count(j) = Σ_k [j = t(k)] is a named function. The
// checker then lists the long range once for each value of t, and not wherever the sum is needed.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "semantics/value.h"
#include "tactics/sums/strategies.h"
#include "tactics/sums/sums.h"

enum { LONGEST_RANGE = 1 << 16, MOST_VALUES = 1 << 10, LEAST_GAIN = 4, ATTEMPTS = 400 };

// False unless the part has far fewer values than the index.
static bool find_extremes(const Sum *sum, Term part, Term *least, Term *most) {
    long length = sum_short_length(sum, LONGEST_RANGE);
    if (length <= 0 || sum->low->kind != NUMBER)
        return false;
    Bindings point = {0};
    for (long i = 0; i < length; i++) {
        bindings_set(&point, sum->index, plus(sum->low, i));
        Term value = value_of(NULL, part, point);
        if (!value)
            return false;
        *least = i ? TERM(MIN, *least, value) : value;
        *most = i ? TERM(MAX, *most, value) : value;
    }
    long allowed = length / LEAST_GAIN < MOST_VALUES ? length / LEAST_GAIN : MOST_VALUES;
    return TERM(LESS, term_minus(*most, *least), term_long(allowed))->kind == TRUTH;
}

// From Σ_j [j = point] * f(j) to f(point), which is `single`. It telescopes.
static Equation sum_at_one_index(const Sum *sum, Term point, Term single) {
    Term j = sum->index, x = placeholder(sum->outer, 0, SORT_INTEGER);
    Term hit = TERM(EQUAL, j, point), past = term_indicator(TERM(GREATER, j, point));
    Term rise = term_minus(substitute_one(past, j, plus(j, 1)), past);
    Term pointwise = TERM(EQUAL, sum->summand, TERM(MULTIPLY, rise, single));
    Step there = rule_congruence(under(facts_assume(sum->inner, hit), pointwise), NO_STEPS,
                                 substitute_one(pointwise, j, x), CHANGES({x, j, point}));
    Facts *elsewhere = facts_assume(sum->inner, TERM(NOT, hit));
    Term scaled = TERM(MULTIPLY, x, single), zero = term_long(0);
    Equation still = within(elsewhere, scaled, x, equation_proved(elsewhere, rise, zero, NO_STEPS));
    Equation none = chain(elsewhere, settle(elsewhere, hit, false, sum->summand), reversed(still));
    if (!none.to)
        return none;
    Equation whole =
        sum_telescope(sum, TERM(MULTIPLY, past, single),
                      rule_resolution(under(sum->inner, pointwise), STEPS(there, none.proof)));
    Term ends =
        term_minus(substitute_one(past, j, plus(sum->high, 1)), substitute_one(past, j, sum->low));
    return chain(
        sum->outer, whole,
        within(sum->outer, scaled, x, equation_proved(sum->outer, ends, term_long(1), NO_STEPS)));
}

// From the summand f(t(k)) to Σ_j [j = t(k)] * f(j). It is proved with an unknown for t(k).
static Equation spread_over_values(const Sum *sum, Term part, Term least, Term most) {
    Context *context = sum->outer->context;
    Term value = fresh_variable(&context->source->scope, "value", SORT_INTEGER);
    Term j = fresh_variable(&context->source->scope, "index", SORT_INTEGER);
    Term body = TERM(MULTIPLY, term_indicator(TERM(EQUAL, j, value)),
                     substitute_one(sum->summand, part, j));
    Term spread = normalise(sum_term(j, least, most, body));
    if (spread->kind != SUM)
        return NO_EQUATION;
    Sum values = sum_open(facts_of(context, between(least, value, most)), spread);
    Equation lemma =
        sum_at_one_index(&values, value, normalise(substitute_one(sum->summand, part, value)));
    if (!lemma.to)
        return NO_EQUATION;
    Step general = rule_resolution(
        claim_implication(between(least, value, most), TERM(EQUAL, lemma.to, spread)),
        STEPS(lemma.proof));
    Step bounded = rule_evaluation(under(sum->inner, between(least, part, most)));
    Term to = substitute_one(spread, value, part);
    return equation_by(sum->summand, to,
                       rule_instance(equating(sum->inner, sum->summand, to),
                                     STEPS(general, bounded), BINDINGS({value, part})));
}

// From Σ_k [j = t(k)] * f(j) to count(j) * f(j).
static Equation name_count(Facts *facts, Term term) {
    Sum sum = sum_open(facts, term);
    Shares shares = shares_of(sum.summand, sum.index);
    if (shares.count != 1)
        return NO_EQUATION;
    Term count = normalise(sum_with(&sum, shares.items[0].varying));
    Term call = name_function(&facts->context->source->scope, "count", count);
    Equation named =
        equation_by(count, call, rule_definition(equating(facts, count, call), NO_STEPS, call));
    Term x = placeholder(facts, 1, SORT_REAL);
    return chain(facts, sum_spread(&sum, shares, NULL),
                 within(facts, TERM(MULTIPLY, x, shares.items[0].fixed), x, named));
}

static Equation tally(const Sum *sum, Term part) {
    Term least = NULL, most = NULL;
    if (free_variables(part).count != 1 ||
        occurs(sum->index, substitute_one(sum->summand, part, term_long(0))) ||
        !find_extremes(sum, part, &least, &most))
        return NO_EQUATION;
    Equation equation = sum_rewrite(sum, spread_over_values(sum, part, least, most));
    if (!equation.to || equation.to->kind != SUM)
        return NO_EQUATION;
    Sum doubled = sum_open(sum->outer, equation.to);
    equation = chain(sum->outer, equation, sum_exchange(&doubled, term_long(1), doubled.summand));
    if (!equation.to || equation.to->kind != SUM)
        return NO_EQUATION;
    Sum swapped = sum_open(sum->outer, equation.to);
    return chain(sum->outer, equation,
                 sum_rewrite(&swapped, name_count(swapped.inner, swapped.summand)));
}

Rewritten sums_tally(Context *context, Term number, Term variable, Term part) {
    Facts *facts = facts_of(context, term_truth(true));
    work_allow(context, ATTEMPTS);
    Terms sums = atoms_of_kind(normalise(number), SUM);
    if (sums.count != 1)
        return (Rewritten){number, NULL};
    Sum sum = sum_open(facts, sums.items[0]);
    Equation equation = tally(&sum, normalise(substitute_one(part, variable, sum.index)));
    equation = equation.to ? rewrite_one(facts, normalise(number), equation) : equation;
    return changes(equation) ? (Rewritten){equation.to, equation.proof} : (Rewritten){number, NULL};
}
