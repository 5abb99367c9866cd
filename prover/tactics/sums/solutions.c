// Summands with an equation whose solutions are one index, or one residue class.
#include "algebra/formulas.h"
#include "tactics/sums/strategies.h"

static Equation assuming(const Sum *sum, Term equation, bool value) {
    Facts *facts = facts_assume(sum->inner, value ? equation : TERM(NOT, equation));
    return rewrite_one(facts, sum->summand, (Equation){equation, term_truth(value), NULL});
}

// The sum as if the equation never held, and a correction over the indices that the map covers.
static Equation correct_on_support(const Sum *sum, IndexMap map) {
    Equation yes = assuming(sum, map.support, true), no = assuming(sum, map.support, false);
    Term gap = normalise(term_minus(yes.to, no.to)), one = term_long(1);
    Equation correction = sum_reindex(sum, gap, map);
    if (!correction.to)
        return correction;
    Term variable = placeholder(sum->inner, 0, SORT_INTEGER), flag = term_indicator(map.support);
    Term pattern = TERM(EQUAL, sum->summand, TERM(ADD, no.to, TERM(MULTIPLY, variable, gap)));
    Term claim = substitute_one(pattern, variable, flag);
    Steps halves = {0};
    for (long value = 0; value <= 1; value++) {
        Facts *half = facts_assume(sum->inner, value ? map.support : TERM(NOT, map.support));
        PUSH(halves, rule_congruence(under(half, claim), STEPS(value ? yes.proof : no.proof),
                                     pattern, CHANGES({variable, flag, term_long(value)})));
    }
    Share shares[] = {{one, no.to}, {one, TERM(MULTIPLY, flag, gap)}};
    Equation spread =
        sum_spread(sum, (Shares){shares, 2, 2}, rule_resolution(under(sum->inner, claim), halves));
    Term rest = placeholder(sum->outer, 0, SORT_REAL);
    return chain(sum->outer, spread,
                 within(sum->outer, TERM(ADD, sum_with(sum, no.to), rest), rest, correction));
}

static Equation at_point(const Sum *sum, Term equation, SolvedIndex solution) {
    Term zero = term_long(0);
    return correct_on_support(
        sum, (IndexMap){equation, zero, solution.value, zero, zero, solution.proof});
}

// (end - 1 - first) div m = end div m - [first >= end mod m], which keeps the ends of a range
// whole.
static Equation by_whole_periods(Facts *facts, Term end, Term first, Term m) {
    Term whole = TERM(DIV, end, m), last = plus(term_minus(end, first), -1);
    Term quotient = normalise(TERM(DIV, last, m));
    Term value = term_minus(whole, term_indicator(TERM(AT_LEAST, first, TERM(MOD, end, m))));
    Step in_period = holds(facts, between(term_long(0), first, plus(m, -1)));
    return equation_proved(facts, quotient, value,
                           STEPS(in_period, division_fact(end, m), quotient_fact(last, m, whole),
                                 quotient_fact(last, m, plus(whole, -1))));
}

static Equation in_class(const Sum *sum, Term equation, SolvedIndex solution) {
    Term m = solution.period, first = solution.value, k = sum->index;
    Term offset = normalise(term_minus(k, first)), forth = TERM(DIV, offset, m);
    IndexMap map = {
        .support = equation,
        .forth = forth,
        .back = TERM(ADD, TERM(MULTIPLY, m, k), first),
        .low = plus(TERM(DIV, plus(term_minus(sum->low, first), -1), m), 1),
        .high = normalise(TERM(DIV, term_minus(sum->high, first), m)),
    };
    map.inverts = prove(facts_assume(sum->inner, equation),
                        TERM(EQUAL, substitute_one(map.back, k, forth), k),
                        STEPS(solution.proof, division_fact(offset, m)));
    Equation result = correct_on_support(sum, map);
    Term ends[] = {sum->low, plus(sum->high, 1)};
    for (size_t i = 0; result.to && m->kind != NUMBER && i < LENGTH(ends); i++) {
        Equation end = by_whole_periods(sum->outer, ends[i], first, m);
        if (end.to)
            result = chain(sum->outer, result, rewrite_one(sum->outer, result.to, end));
    }
    return result;
}

static Equation by_solution(const Sum *sum, bool periodic) {
    EACH_VALUE(equation, parts_reading(sum->summand, sum->index)) {
        SolvedIndex solution =
            equation->kind == EQUAL ? solve_for_index(sum, equation) : (SolvedIndex){0};
        if (!solution.value || (solution.period != NULL) != periodic)
            continue;
        Equation result = (periodic ? in_class : at_point)(sum, equation, solution);
        if (result.to)
            return result;
    }
    return NO_EQUATION;
}

Equation sum_out(const Sum *sum, Term equation) {
    SolvedIndex solution = solve_for_index(sum, equation);
    return solution.value && !solution.period ? at_point(sum, equation, solution) : NO_EQUATION;
}

Equation sum_out_point(const Sum *sum) {
    return by_solution(sum, false);
}

Equation sum_over_class(const Sum *sum) {
    return by_solution(sum, true);
}
