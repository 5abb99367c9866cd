#include "engines/games/pair.h"

#include "engines/games/inequalities.h"

static Term bounding(Term first, Term second, Term reserve, Charge charge) {
    return TERM(AT_MOST, first, TERM(ADD, second, reserve, charge_total(charge)));
}

Term pair_claim(Pair pair, Charge charge) {
    return bounding(side_value(pair.sides[0]), side_value(pair.sides[1]), pair.reserve, charge);
}

Gap pair_conclude(Pair pair, Charge charge, Steps lemmas) {
    return (Gap){charge, follows(pair.facts, pair_claim(pair, charge), lemmas)};
}

Gap pair_overcharge(Pair pair, Gap gap, Charge charge) {
    Term more = TERM(AT_MOST, charge_total(gap.charge), charge_total(charge));
    if (normalise(charge_total(gap.charge)) == normalise(charge_total(charge)))
        return (Gap){charge, gap.proof};
    Step covers = follows(pair.facts, more, count_lemmas(pair.facts, more, pair.typical));
    return covers ? pair_conclude(pair, charge, STEPS(gap.proof, covers)) : NO_GAP;
}

Pair pair_moved(Pair pair, Move first, Move second) {
    pair.sides[0] = first.side.point ? first.side : pair.sides[0];
    pair.sides[1] = second.side.point ? second.side : pair.sides[1];
    return pair;
}

Gap pair_moved_back(Pair pair, Move first, Move second, Gap gap) {
    if (!gap.proof || (!first.proof && !second.proof))
        return gap;
    Move moves[] = {first, second};
    Term parts[2];
    Changes changes = {0};
    for (size_t i = 0; i < 2; i++) {
        Term value = side_value(pair.sides[i]);
        parts[i] = moves[i].proof ? placeholder(pair.facts, i, SORT_REAL) : value;
        if (moves[i].proof)
            PUSH(changes, (Change){parts[i], side_value(moves[i].side), value});
    }
    gap.proof = rule_congruence(under(pair.facts, pair_claim(pair, gap.charge)),
                                STEPS(first.proof, second.proof, gap.proof),
                                bounding(parts[0], parts[1], pair.reserve, gap.charge), changes);
    return gap;
}

Gap pair_after(Pair pair, Move first, Move second, Relating *go_on) {
    return pair_moved_back(pair, first, second, go_on(pair_moved(pair, first, second)));
}

Gap pair_after_one(Pair pair, size_t side, Move move, Relating *go_on) {
    return side ? pair_after(pair, (Move){0}, move, go_on)
                : pair_after(pair, move, (Move){0}, go_on);
}

Pair pair_assuming(Pair pair, Term formula) {
    pair.facts = facts_assume(pair.facts, formula);
    return pair;
}

Gap pair_join(Pair pair, Term condition, Gap yes, Gap no, Charge charge) {
    if (!yes.proof || !no.proof)
        return NO_GAP;
    yes = pair_overcharge(pair_assuming(pair, condition), yes, charge);
    no = pair_overcharge(pair_assuming(pair, TERM(NOT, condition)), no, charge);
    if (!yes.proof || !no.proof)
        return NO_GAP;
    return (Gap){charge, rule_resolution(under(pair.facts, pair_claim(pair, charge)),
                                         STEPS(yes.proof, no.proof))};
}

Gap pair_join_rare(Pair pair, Term rare, Gap yes, Gap no) {
    return pair_join(pair, rare, yes, no, charge_sum(no.charge, charge_where(rare, yes.charge)));
}
