#include "engines/games/inequalities.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "solver/solver.h"
#include "tactics/sums/simplify.h"
#include "tactics/sums/strategies.h"

Step evidence_for(Facts *facts, Term formula) {
    return normalise(formula)->kind == TRUTH ? NULL : holds(facts, formula);
}

Step follows(Facts *facts, Term formula, Steps lemmas) {
    Terms known = {0};
    EACH_VALUE(lemma, lemmas) {
        Term conclusion = lemma->claim.alternatives.items[0];
        if (normalise(conclusion) == normalise(formula))
            return lemma;
        PUSH(known, conclusion);
    }
    Question question = {term_collect(AND, &known), formula, NO_STEPS, 0};
    Step proof = solver_decide(facts->context, question).proof;
    if (!proof) {
        question = (Question){facts->given, formula, lemmas, 1};
        return solver_decide(facts->context, question).proof;
    }
    Steps uses = STEPS(proof);
    PUSH_ALL(uses, lemmas);
    return rule_resolution(under(facts, formula), uses);
}

Step scaled(Facts *facts, Term factor, Term gap, Step proof) {
    if (!proof || normalise(factor)->kind == NUMBER)
        return proof;
    Step sign = follows(facts, not_negative(factor), NO_STEPS);
    return sign ? rule_product(under(facts, not_negative(TERM(MULTIPLY, factor, gap))),
                               STEPS(sign, proof), factor, gap)
                : NULL;
}

Step averaged(const Sum *range, Term rest, Multiples sums, Step pointwise) {
    Facts *facts = range->outer;
    Term length = sum_length(range), share = TERM(DIVIDE, term_long(1), length);
    Terms parts = {0};
    EACH_VALUE(sum, sums)
        PUSH(parts, TERM(MULTIPLY, sum.coefficient, sum.term));
    Term whole = term_collect(ADD, &parts), total = TERM(ADD, whole, TERM(MULTIPLY, length, rest));
    Step full = evidence_for(facts, TERM(AT_MOST, range->low, plus(range->high, 1)));
    Term primitive = TERM(NEGATE, TERM(MULTIPLY, rest, range->index));
    Step summed = rule_sum_bound(under(facts, not_negative(total)), STEPS(pointwise, full),
                                 range->index, primitive, sums);
    Step mean = scaled(facts, share, total, summed);
    if (!mean || length->kind == NUMBER)
        return mean;
    Term hole = placeholder(facts, 0, SORT_REAL), part = TERM(MULTIPLY, share, whole);
    return rule_congruence(under(facts, not_negative(TERM(ADD, part, rest))),
                           STEPS(mean, cancels(facts, length)),
                           not_negative(TERM(ADD, part, TERM(MULTIPLY, hole, rest))),
                           CHANGES({hole, TERM(DIVIDE, length, length), term_long(1)}));
}

// That `there` lies in the range of the sum, and `back` leads from it to the index.
static Step maps_into(Facts *facts, Term index, Term sum, Term there, Term back) {
    return establish(facts, TERM(AND, between(sum->args[0], there, sum->args[1]),
                                 TERM(EQUAL, substitute_one(back, index, there), index)));
}

Step reindexed(const Sum *from, Term to, Term forth, Term back) {
    Term index = from->index, hole = placeholder(from->outer, 0, SORT_INTEGER);
    Facts *image = facts_in_range(from->outer, index, to->args[0], to->args[1]);
    Step into = maps_into(from->inner, index, to, forth, back);
    Step onto = into ? maps_into(image, index, from->term, back, forth) : NULL;
    if (!onto)
        return NULL;
    Term returned = substitute_one(forth, index, back), summand = to->args[2];
    Term same = TERM(EQUAL, term_open(summand, 1, &returned), term_open(summand, 1, &index));
    Step kept = rule_congruence(under(image, same), STEPS(onto), term_open(summand, 1, &hole),
                                CHANGES({hole, returned, index}));
    return rule_reindex(under(from->outer, TERM(EQUAL, from->term, to)), STEPS(into, onto, kept),
                        index, from->term, to, forth, back);
}

Term index_solving(const Sum *sum, Term equation) {
    equation = normalise(equation);
    SolvedIndex solved =
        equation->kind == EQUAL ? solve_for_index(sum, equation) : (SolvedIndex){0};
    if (!solved.value || !solved.period)
        return solved.value;
    return normalise(
        TERM(ADD, sum->low, TERM(MOD, term_minus(solved.value, sum->low), solved.period)));
}

Steps first_term_apart(Facts *facts, Term sum) {
    Term low = sum->args[0], high = sum->args[1], summand = sum->args[2];
    Step inhabited = holds(facts, TERM(AT_MOST, low, high));
    if (!inhabited)
        return NO_STEPS;
    Term first = TERM(SUM, low, low, summand), others = TERM(SUM, plus(low, 1), high, summand);
    return STEPS(rule_range(under(facts, TERM(EQUAL, sum, TERM(ADD, first, others))),
                            STEPS(inhabited), sum, low),
                 rule_range(under(facts, TERM(EQUAL, first, term_open(summand, 1, &low))), NO_STEPS,
                            first, low));
}
