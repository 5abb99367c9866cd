#include "tactics/sums/sum.h"

#include "algebra/formulas.h"
#include "tactics/sums/simplify.h"

Sum sum_open(Facts *facts, Term term) {
    Term index = unused_index(facts, term), low = term->args[0], high = term->args[1];
    return (Sum){facts, facts_in_range(facts, index, low, high),       term, index, low,
                 high,  normalise(term_open(term->args[2], 1, &index))};
}

Term sum_term(Term index, Term low, Term high, Term summand) {
    return TERM(SUM, low, high, term_abstract(summand, 1, &index));
}

Term sum_with(const Sum *sum, Term summand) {
    return sum_term(sum->index, sum->low, sum->high, summand);
}

Term sum_length(const Sum *sum) {
    return plus(term_minus(sum->high, sum->low), 1);
}

long sum_short_length(const Sum *sum, long most) {
    Term length = sum_length(sum);
    if (length->kind != NUMBER || mpq_cmp_si(length->number, most, 1) > 0)
        return -1;
    return mpq_sgn(length->number) < 0 ? 0 : mpz_get_si(mpq_numref(length->number));
}

Equation sum_spread(const Sum *sum, Shares shares, Step pointwise) {
    Term past = plus(sum->high, 1), one = term_long(1);
    Terms total = {0};
    Multiples sums = {0};
    PUSH(sums, (Multiple){one, sum->term});
    for (size_t i = 0; i < shares.count; i++) {
        Term part = sum_with(sum, shares.items[i].varying);
        PUSH(sums, (Multiple){normalise(TERM(NEGATE, shares.items[i].fixed)), part});
        PUSH(total, TERM(MULTIPLY, shares.items[i].fixed, part));
    }
    Terms either = TERMS(TERM(AT_MOST, sum->low, past), TERM(AT_LEAST, sum->low, past));
    Step full_or_empty = NULL;
    if (!term_is_literal(normalise(either.items[0])))
        full_or_empty = rule_arithmetic(claim_clause(NO_TERMS, either), TERMS(one, one));
    Term to = term_collect(ADD, &total);
    return equation_by(sum->term, to,
                       rule_sum(equating(sum->outer, sum->term, to),
                                STEPS(pointwise, full_or_empty), sum->index, term_long(0), sums));
}

Equation sum_rewrite(const Sum *sum, Equation pointwise) {
    Share whole = {term_long(1), pointwise.to};
    return pointwise.to ? sum_spread(sum, (Shares){&whole, 1, 1}, pointwise.proof) : pointwise;
}

Equation sum_replace(const Sum *sum, Term part, Term value, Steps lemmas) {
    Equation same = equation_proved(sum->inner, part, value, lemmas);
    return sum_rewrite(sum, rewrite_one(sum->inner, sum->summand, same));
}

Equation sum_telescope(const Sum *sum, Term primitive, Step pointwise) {
    Term past = plus(sum->high, 1);
    Step full = holds(sum->outer, TERM(AT_MOST, sum->low, past));
    if (!full)
        return NO_EQUATION;
    Term rise = term_minus(substitute_one(primitive, sum->index, past),
                           substitute_one(primitive, sum->index, sum->low));
    return equation_by(sum->term, rise,
                       rule_sum(equating(sum->outer, sum->term, rise), STEPS(pointwise, full),
                                sum->index, primitive, MULTIPLES({term_long(1), sum->term})));
}

static Term guarded(Term condition, Term number) {
    return TERM(MULTIPLY, term_indicator(condition), number);
}

static Step vanishes_without(Facts *facts, Term condition, Term number) {
    return settle(facts_assume(facts, TERM(NOT, condition)), condition, false, number).proof;
}

// From the sum of [condition] * summand to the sum over the part of the range where it holds.
static Equation restrict_to(const Sum *sum, Term condition, Term low, Term high, Steps order) {
    Term k = sum->index, from = sum_with(sum, guarded(condition, sum->summand));
    Term to = sum_term(k, low, high, sum->summand);
    Facts *supported = facts_assume(sum->inner, condition);
    Term in_whole = TERM(AND, between(sum->low, k, sum->high), condition);
    Step forth = prove(supported, between(low, k, high), order);
    Step back = prove(facts_in_range(sum->outer, k, low, high), in_whole, order);
    if (!forth || !back)
        return NO_EQUATION;
    Steps uses = STEPS(forth, back, vanishes_without(sum->inner, condition, sum->summand),
                       settle(supported, condition, true, sum->summand).proof);
    return equation_by(from, to,
                       rule_reindex(equating(sum->outer, from, to), uses, k, from, to, k, k));
}

Equation sum_cut(const Sum *sum, Term cut) {
    Term above = TERM(AT_LEAST, sum->index, cut), below = TERM(NOT, above), one = term_long(1);
    Steps order = STEPS(holds_simplified(sum->outer, TERM(AT_MOST, sum->low, cut)),
                        holds_simplified(sum->outer, TERM(AT_MOST, cut, plus(sum->high, 1))));
    Equation first = restrict_to(sum, below, sum->low, plus(cut, -1), order);
    Equation second = first.to ? restrict_to(sum, above, cut, sum->high, order) : first;
    if (!second.to)
        return second;
    Share halves[] = {{one, guarded(below, sum->summand)}, {one, guarded(above, sum->summand)}};
    Equation spread = sum_spread(sum, (Shares){halves, 2, 2}, NULL);
    Term x = placeholder(sum->outer, 0, SORT_REAL), y = placeholder(sum->outer, 1, SORT_REAL);
    Term pattern = TERM(EQUAL, sum->term, TERM(ADD, x, y));
    return equation_by_congruence(sum->outer, sum->term, TERM(ADD, first.to, second.to),
                                  STEPS(spread.proof, first.proof, second.proof), pattern,
                                  CHANGES({x, first.from, first.to}, {y, second.from, second.to}));
}

// That `old` is in the range and the support, and is mapped to `image`.
static Term maps_to(const Sum *sum, IndexMap map, Term old, Term image) {
    Term k = sum->index;
    return TERM(AND, between(sum->low, old, sum->high), substitute_one(map.support, k, old),
                TERM(EQUAL, substitute_one(map.forth, k, old), image));
}

Equation sum_reindex(const Sum *sum, Term value, IndexMap map) {
    Term k = sum->index, old = placeholder(sum->outer, 0, SORT_INTEGER);
    Facts *supported = facts_assume(sum->inner, map.support);
    Step lands = map.inverts ? establish(supported, between(map.low, map.forth, map.high)) : NULL;
    if (!lands)
        return NO_EQUATION;
    Term pattern = guarded(maps_to(sum, map, old, map.forth), substitute_one(value, k, old));
    Equation returns = {substitute_one(map.back, k, map.forth), k, map.inverts};
    Equation there = within(supported, pattern, old, returns);
    there =
        chain(supported, there, settle(supported, maps_to(sum, map, k, map.forth), true, value));
    there = chain(supported, there, reversed(settle(supported, map.support, true, value)));

    Term in_image = maps_to(sum, map, map.back, k), moved = substitute_one(value, k, map.back);
    Facts *target = facts_in_range(sum->outer, k, map.low, map.high);
    Facts *image = facts_assume(target, in_image);
    Equation back =
        chain(image, settle(image, substitute_one(map.support, k, map.back), true, moved),
              reversed(settle(image, in_image, true, moved)));

    Term from = sum_with(sum, guarded(map.support, value));
    Term to = sum_term(k, map.low, map.high, guarded(in_image, moved));
    Steps uses = STEPS(vanishes_without(sum->inner, map.support, value), lands, map.inverts,
                       there.proof, vanishes_without(target, in_image, moved), back.proof);
    return equation_by(
        from, to,
        rule_reindex(equating(sum->outer, from, to), uses, k, from, to, map.forth, map.back));
}

Equation sum_exchange(const Sum *sum, Term factor, Term inner) {
    Sum opened = sum_open(sum->inner, inner);
    Share share = {factor, opened.summand};
    Term body = TERM(MULTIPLY, factor, opened.summand);
    opened.term = sum_with(&opened, body);
    Equation pushed = reversed(sum_spread(&opened, (Shares){&share, 1, 1}, NULL));
    Term nested = sum_with(sum, opened.term), swapped = sum_with(&opened, sum_with(sum, body));
    return chain(
        sum->outer, sum_rewrite(sum, pushed),
        equation_by(nested, swapped,
                    rule_exchange(equating(sum->outer, nested, swapped), NO_STEPS, nested)));
}
