// Horner's rule: a sum whose exponents fall with the index is a multiple of a shorter one, plus its
// last summand.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "algebra/powers.h"
#include "solver/fields/laws.h"
#include "solver/lemmas/summing.h"
#include "solver/powers/laws.h"

// `lower` is the summand with one factor less in the power.
static Step front_is_multiple(Solver *solver, Term front, Term index, Term power, Term lower) {
    Term base = power->args[0], less = plus(power->args[1], -1), one = term_long(1);
    Term high = front->args[1], summand = summand_at(front, index);
    Term ends_well = not_negative(substitute_one(less, index, high));
    Term hole = lemma_hole(solver, 0, SORT_INTEGER),
         product = TERM(MULTIPLY, base, whole_power(base, less));
    Step large = rule_arithmetic(
        lemma_clause(LISTED(ends_well, TERM(AT_MOST, index, high)), LISTED(not_negative(less))),
        TERMS(one, one, one));
    // Modulo 0, a congruence is an equation.
    Step split = law_instance(solver_context(solver), LAW_SUM,
                              LISTED(term_long(0), base, base, less, one), STEPS(large));
    Step each = rule_congruence(
        law(split->claim.hypotheses, TERM(EQUAL, summand, TERM(MULTIPLY, base, lower))),
        STEPS(split), substitute_one(summand, power, hole), CHANGES({hole, power, product}));
    Term shorter = with_summand(front, index, lower);
    return rule_sum(lemma_clause(LISTED(ends_well, not_negative(length_of(front))),
                                 LISTED(TERM(EQUAL, front, TERM(MULTIPLY, base, shorter)))),
                    STEPS(each), index, term_long(0),
                    MULTIPLES({one, front}, {TERM(NEGATE, base), shorter}));
}

static void offer_horner(Solver *solver, Term sum) {
    Term index = index_for(solver, sum), summand = summand_at(sum, index), high = sum->args[1];
    SCOPED Terms powers = subterms_of_kind(summand, INTEGER_POWER);
    EACH_VALUE(power, powers) {
        Term base = power->args[0], exponent = power->args[1];
        Term smaller = whole_power(base, plus(exponent, -1));
        Term lower = normalise(substitute_one(summand, power, smaller));
        Term front = normalise(sum_over(sum, sum->args[0], plus(high, -1)));
        bool is_factor = normalise(substitute_one(summand, power, TERM(MULTIPLY, base, smaller))) ==
                         normalise(TERM(MULTIPLY, base, lower));
        if (occurs(index, TERM(ADD, base, normalise(TERM(ADD, exponent, index)))) || !is_factor ||
            !solver_sees(solver, normalise(with_summand(front, index, lower))))
            continue;
        Term last = normalise(sum_over(sum, high, high));
        lemma_define(solver, sum, lemma_split(sum, high));
        lemma_define(solver, sum, lemma_single(last));
        lemma_define(solver, sum, front_is_multiple(solver, front, index, power, lower));
    }
}

void lemmas_by_horner(Solver *solver) {
    EACH_VALUE(atom, solver_scene(solver)->atoms)
        if (atom->kind == SUM && solver_explores(solver, atom) && !(atom->traits & READS_MEASURE))
            offer_horner(solver, atom);
}
