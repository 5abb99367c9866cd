#include "engines/games/charge.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/inequalities.h"
#include "semantics/value.h"
#include "tactics/sums/simplify.h"
#include "tactics/sums/strategies.h"
#include "tactics/sums/sums.h"

Charge charge_of(Term amount) {
    Charge charge = {0};
    amount = normalise(amount);
    if (!term_is_long(amount, 0))
        PUSH(charge, (Risk){NO_TERMS, amount});
    return charge;
}

Term charge_total(Charge charge) {
    Terms summands = {0};
    EACH_VALUE(risk, charge) {
        Terms factors = TERMS(risk.amount);
        EACH_VALUE(condition, risk.conditions)
            PUSH(factors, term_indicator(condition));
        PUSH(summands, term_collect(MULTIPLY, &factors));
    }
    return term_collect(ADD, &summands);
}

Charge charge_where(Term condition, Charge charge) {
    Charge result = {0};
    EACH_VALUE(risk, charge) {
        risk.conditions = terms_copy(risk.conditions);
        terms_include_all(&risk.conditions, conjuncts_of(normalise(condition)));
        PUSH(result, risk);
    }
    return result;
}

Charge charge_scaled(Term factor, Charge charge) {
    Charge result = {0};
    EACH_VALUE(risk, charge)
        PUSH(result, (Risk){risk.conditions, normalise(TERM(MULTIPLY, factor, risk.amount))});
    return result;
}

static Charge joined(Charge a, Charge b, Term (*join)(Term, Term)) {
    Charge result = {0};
    PUSH_ALL(result, a);
    EACH_VALUE(risk, b) {
        Risk *alike = NULL;
        EACH(other, result)
            if (other->conditions.count == risk.conditions.count &&
                terms_contain_all(other->conditions, risk.conditions))
                alike = other;
        if (alike)
            alike->amount = normalise(join(alike->amount, risk.amount));
        else
            PUSH(result, risk);
    }
    return result;
}

static Term added(Term a, Term b) {
    return TERM(ADD, a, b);
}

// With the greater coefficient of each product.
static Term covering(Term a, Term b) {
    Terms summands = TERMS(a);
    EACH_VALUE(excess, polynomial_of(term_minus(b, a)))
        if (mpq_sgn(excess.coefficient->number) > 0)
            PUSH(summands, monomial_term(excess));
    return term_collect(ADD, &summands);
}

Charge charge_sum(Charge a, Charge b) {
    return joined(a, b, added);
}

Charge charge_hull(Charge a, Charge b) {
    return joined(a, b, covering);
}

// `rise + Σ c * sum >= 0`, where `primitive` falls by at most `rise` over the range.
static Step telescoped(const Sum *sum, Multiples sums, Term primitive, Term rise, Steps lemmas) {
    Term index = sum->index, past = plus(sum->high, 1);
    Terms summands = {0}, totals = {0};
    EACH_VALUE(part, sums) {
        PUSH(summands, TERM(MULTIPLY, part.coefficient, term_open(part.term->args[2], 1, &index)));
        PUSH(totals, TERM(MULTIPLY, part.coefficient, part.term));
    }
    Term step = term_minus(substitute_one(primitive, index, plus(index, 1)), primitive);
    Term total = term_collect(ADD, &totals);
    Term change = term_minus(substitute_one(primitive, index, past),
                             substitute_one(primitive, index, sum->low));
    Step each = prove(sum->inner, TERM(AT_LEAST, term_collect(ADD, &summands), step), lemmas);
    Step full = holds(sum->outer, TERM(AT_MOST, sum->low, past));
    if (!each || !full)
        return NULL;
    Step whole = rule_sum_bound(under(sum->outer, TERM(AT_LEAST, total, change)), STEPS(each, full),
                                index, primitive, sums);
    return follows(sum->outer, not_negative(TERM(ADD, rise, total)), STEPS(whole));
}

static Terms cells_reading(Term term, Term index) {
    Terms cells = {0};
    EACH_VALUE(cell, subterms_of_kind(term, CELL))
        if (occurs(index, cell))
            PUSH(cells, cell);
    return cells;
}

// An equation that holds at one index adds at most 1. That covers the cells that were written too.
static CountBound without_points(const Sum *sum) {
    Term rest = sum->summand;
    Terms steps_down = {0};
    Steps lemmas = {0};
    EACH_VALUE(equation, subterms_of_kind(sum->summand, EQUAL)) {
        if (!occurs(sum->index, equation) || cells_reading(equation, sum->index).count)
            continue;
        SolvedIndex point = solve_for_index(sum, equation);
        if (!point.value || point.period)
            continue;
        rest = substitute_one(rest, equation, term_truth(false));
        PUSH(steps_down, term_indicator(TERM(AT_MOST, sum->index, point.value)));
        PUSH_ALL(lemmas, STEPS(point.proof));
    }
    if (!steps_down.count)
        return (CountBound){0};
    Term points = term_long((long)steps_down.count), others = sum_with(sum, normalise(rest));
    Step proof = telescoped(sum, MULTIPLES({term_long(1), others}, {term_long(-1), sum->term}),
                            term_collect(ADD, &steps_down), points, lemmas);
    return proof ? (CountBound){TERM(ADD, others, points), proof} : (CountBound){0};
}

// Where the cell's index is a bijection of the sum's.
static CountBound by_cell_index(const Sum *sum, Term cell) {
    for (size_t i = 1; i < cell->count; i++) {
        Term forth = cell->args[i], image = unused_index(sum->inner, sum->term);
        Term summand = substitute_one(sum->summand, forth, image);
        Term back =
            occurs(sum->index, summand) ? NULL : index_solving(sum, TERM(EQUAL, forth, image));
        if (!back)
            continue;
        Term plain = sum_term(image, sum->low, sum->high, summand);
        Step proof = reindexed(sum, plain, forth, substitute_one(back, image, sum->index));
        if (proof)
            return (CountBound){plain, proof};
    }
    return (CountBound){0};
}

static Term visit_typical_branch(Term term, void *typical) {
    Term truth = term->kind == ITE ? value_of(NULL, term->args[0], *(Bindings *)typical) : NULL;
    return truth
               ? term_walk(term->args[truth->kind == TRUTH ? 1 : 2], visit_typical_branch, typical)
               : NULL;
}

// A count such as that of k < I is clamped to the range, which only lowers it.
static CountBound closed_count(Facts *facts, Term sum, Bindings typical) {
    Equation closed = simplify_under(facts, sum);
    if (closed.to->traits & HAS_SUM)
        return (CountBound){0};
    EACH_VALUE(bound, TERMS(term_walk(closed.to, visit_typical_branch, &typical), closed.to)) {
        Step proof = follows(facts, TERM(AT_MOST, sum, bound), STEPS(closed.proof));
        if (proof)
            return (CountBound){normalise(bound), proof};
    }
    return (CountBound){0};
}

// For a sum of sums: each index of the inner one has the same bound.
static CountBound by_exchange(const Sum *sum, Bindings typical) {
    Sum inner = sum_open(sum->inner, sum->summand);
    if (occurs(sum->index, TERM(ADD, inner.low, inner.high)))
        return (CountBound){0};
    Term nested = sum_with(sum, inner.term), part = sum_with(sum, inner.summand);
    Sum swapped = {sum->outer,
                   facts_in_range(sum->outer, inner.index, inner.low, inner.high),
                   sum_with(&inner, part),
                   inner.index,
                   inner.low,
                   inner.high,
                   part};
    CountBound each = count_bound(swapped.inner, part, typical);
    if (!each.bound || occurs(inner.index, each.bound))
        return (CountBound){0};
    Term bound = normalise(TERM(MULTIPLY, sum_length(&inner), each.bound));
    Step exchanged =
        rule_exchange(under(sum->outer, TERM(EQUAL, nested, swapped.term)), NO_STEPS, nested);
    Step all =
        telescoped(&swapped, MULTIPLES({term_long(-1), swapped.term}),
                   TERM(NEGATE, TERM(MULTIPLY, each.bound, inner.index)), bound, STEPS(each.proof));
    Step proof = follows(sum->outer, TERM(AT_MOST, sum->term, bound), STEPS(exchanged, all));
    return (CountBound){proof ? bound : NULL, proof};
}

CountBound count_bound(Facts *facts, Term term, Bindings typical) {
    Sum sum = sum_open(facts, term);
    if (sum.summand->kind == SUM)
        return by_exchange(&sum, typical);
    Terms cells = cells_reading(sum.summand, sum.index);
    CountBound first = without_points(&sum);
    if (!first.bound && !cells.count)
        return closed_count(facts, term, typical);
    if (!first.bound && has_member(cells.items[0], CELL, sum.index))
        return (CountBound){normalise(term), NULL};
    first = first.bound ? first : by_cell_index(&sum, cells.items[0]);
    if (!first.bound)
        return first;
    Term left = first.bound->kind == SUM ? first.bound : first.bound->args[0];
    CountBound second = count_bound(facts, left, typical);
    if (!second.bound)
        return second;
    Term bound = normalise(substitute_one(first.bound, left, second.bound));
    Step proof = follows(facts, TERM(AT_MOST, term, bound), STEPS(first.proof, second.proof));
    return (CountBound){proof ? bound : NULL, proof};
}

static bool is_count(Facts *facts, Term sum) {
    Term index = unused_index(facts, sum);
    return cells_reading(term_open(sum->args[2], 1, &index), index).count;
}

Steps count_lemmas(Facts *facts, Term term, Bindings typical) {
    Steps lemmas = {0};
    EACH_VALUE(whole, subterms_of_kind(normalise(term), SUM)) {
        Sum sum = sum_open(facts, whole);
        Term zero = term_long(0);
        Step sign = telescoped(&sum, MULTIPLES({term_long(1), whole}), zero, zero,
                               count_lemmas(facts, sum.summand, typical));
        Step bound = is_count(facts, whole) ? count_bound(facts, whole, typical).proof : NULL;
        PUSH_ALL(lemmas, STEPS(sign, bound));
    }
    return lemmas;
}

CountBound closed_but_for_counts(Facts *facts, Term amount) {
    Terms counts = FILTERED(sum, subterms_of_kind(amount, SUM), is_count(facts, sum));
    Terms names = TERMS_FOR(count, counts,
                            fresh_variable(&facts->context->source->scope, "count", count->sort));
    Rewritten closed =
        sums_simplify(facts->context, facts->given, substitute_all(amount, counts, names));
    if (!closed.proof)
        return (CountBound){amount, NULL};
    Bindings values = {0};
    for (size_t i = 0; i < counts.count; i++)
        PUSH(values, (Binding){names.items[i], counts.items[i]});
    Term bound = normalise(substitute_all(closed.term, names, counts));
    return (CountBound){bound, rule_instance(under(facts, TERM(EQUAL, amount, bound)),
                                             STEPS(closed.proof), values)};
}
