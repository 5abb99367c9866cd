#include "engines/games/rounds.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/draws.h"
#include "engines/games/inequalities.h"
#include "engines/games/parting.h"
#include "engines/games/relate.h"
#include "proof/series.h"
#include "tactics/sums/sums.h"

// The induction for one loop, or for two.
struct Lockstep {
    Pair entry; // its sides carry all their draws
    size_t carried_before[2];
    bool both;
    Relation relation;
    bool is_settled; // the relation is no longer weakened
    Term owed;       // by the number of the round: the reserve at the head
    // These belong to the latest try.
    GamePoint *hypothesis;
    Term approximant;
    Step holds_of_zero, assumed;
};

bool round_awaits(const Lockstep *round, const GamePoint *point) {
    return round && round->entry.sides[1].point == point;
}

static Term owed_after(const Lockstep *round, Term number) {
    return normalise(substitute_one(round->owed, round->relation.number, number));
}

// Any pair of states in the relation, with the first side at that point.
static Pair related(Lockstep *round, GamePoint *point) {
    Pair pair = pair_assuming(round->entry, relation_formula(&round->relation));
    for (size_t i = 0; i < 2; i++)
        pair.sides[i] = relation_side(&round->relation, i);
    pair.sides[0].point = point;
    pair.typical = round->relation.typical;
    pair.reserve = round->owed;
    return pair;
}

static Pair reserving(Pair pair, Term reserve) {
    Term sign = not_negative(reserve);
    Steps lemmas = count_lemmas(pair.facts, reserve, pair.typical);
    PUSH_ALL(lemmas, STEPS(pair.reserve_sign));
    pair.reserve = reserve;
    pair.reserve_sign = normalise(sign)->kind == TRUTH ? NULL : follows(pair.facts, sign, lemmas);
    return pair;
}

// A clause about all related states, at those of the pair.
static Gap instantiate(Pair pair, Step clause, RelationFit fit, Charge charge) {
    Steps uses = STEPS(clause);
    PUSH_ALL(uses, fit.proofs);
    Pair moved = pair_moved(pair, fit.moves[0], fit.moves[1]);
    Step instance = rule_instance(under(pair.facts, pair_claim(moved, charge)), uses, fit.values);
    return pair_moved_back(pair, fit.moves[0], fit.moves[1], (Gap){charge, instance});
}

Gap round_close(Pair pair) {
    Lockstep *round = pair.round;
    for (size_t i = 0; i < 2; i++) {
        size_t open = pair.sides[i].draws.count;
        if (open > pair.sides[i].carried)
            return draws_couple(pair, i, open - 1, relate);
    }
    bool weakens = !round->is_settled && pair.rarity == round->entry.rarity;
    RelationFit fit;
    if (relation_fit(&round->relation, &pair, plus(round->relation.number, 1), weakens, &fit))
        return instantiate(pair, round->assumed, fit, NO_CHARGE);
    pair.hop->weakened = weakens ? round : NULL;
    return NO_GAP;
}

static Term guard_of(Pair pair, size_t side, bool taken) {
    Term guard = side_read(pair.sides[side], point_guard(pair.sides[side].point));
    return taken ? guard : TERM(NOT, guard);
}

// The second side follows the first into the round, or out of the loop.
static Gap with_second(const Lockstep *round, Pair pair, bool taken) {
    if (!round->both)
        return relate(pair);
    Term guard = guard_of(pair, 1, taken);
    Step agrees = prove(pair.facts, guard, NO_STEPS);
    if (!agrees)
        return parted_because(pair, "only one game takes another round", TERM(NOT, guard));
    return pair_after_one(pair, 1, side_branch(pair.facts, pair.sides[1], taken, agrees), relate);
}

static Move first_takes(Pair pair, bool taken) {
    return side_branch(pair.facts, pair.sides[0], taken,
                       evidence_for(pair.facts, guard_of(pair, 0, taken)));
}

// The pair before a round that ends at the hypothesis, where the guard has that value.
static Pair before_round(Lockstep *round, GamePoint *start, bool taken) {
    Pair pair = related(round, start);
    return pair_assuming(pair, guard_of(pair, 0, taken));
}

// Declares an approximant, and assumes the claim of it.
static bool assume(Lockstep *round) {
    GamePoint *loop = round->entry.sides[0].point;
    round->approximant =
        series_approximant(&round->entry.hop->context->source->scope, loop->chances[0]);
    round->hypothesis = point_hypothesis(loop, round->approximant);
    Pair pair = related(round, round->hypothesis);
    Term claim = pair_claim(pair, NO_CHARGE);
    series_set_property(round->approximant, TERM(IMPLIES, pair.facts->given, claim));
    Pair at_zero = related(round, point_hypothesis(loop, term_long(0)));
    round->holds_of_zero = relate_parted(reserving(at_zero, round->owed)).proof;
    round->assumed =
        rule_approximant(under(pair.facts, claim), STEPS(round->holds_of_zero), round->approximant);
    return round->holds_of_zero;
}

// One round from the relation, with the reserve for the rounds after it. Sets `start`.
static Gap try_round(Lockstep *round, GamePoint **start) {
    if (!assume(round))
        return NO_GAP;
    *start = point_before_round(round->entry.sides[0].point, round->hypothesis);
    Pair pair = reserving(before_round(round, *start, true),
                          owed_after(round, plus(round->relation.number, 1)));
    pair.round = round;
    Move enters = first_takes(pair, true);
    Gap gap = with_second(round, pair_moved(pair, enters, (Move){0}), true);
    return pair_moved_back(pair, enters, (Move){0}, gap);
}

static Gap settle_relation(Lockstep *round, GamePoint **start) {
    Hop *hop = round->entry.hop;
    for (;;) {
        RelationFit fit;
        while (!relation_fit(&round->relation, &round->entry, term_long(0), true, &fit))
            continue;
        Gap gap = try_round(round, start);
        if (hop->weakened != round)
            return gap;
        hop->weakened = NULL;
    }
}

// What follows the loops, with the first side already past its own.
static Gap after_loops(Lockstep *round, GamePoint *start) {
    Pair pair = before_round(round, start, false);
    pair.sides[0].point = start->next;
    for (size_t i = 0; i < 2; i++)
        pair.sides[i].carried = round->carried_before[i];
    return with_second(round, pair, false);
}

// A bound on a charge by the number of the round, or NULL.
static Term cost_of(Lockstep *round, Charge charge) {
    EACH_VALUE(risk, charge)
        if (risk.conditions.count) {
            parted_often(round->entry, conjunction(risk.conditions));
            return NULL;
        }
    return relation_bound(&round->relation, &round->entry, charge_total(charge));
}

// What the rounds to come and the rest may be charged, or NULL.
static Term costs_to_come(Lockstep *round, Charge each, Charge rest) {
    Term number = round->relation.number, limit = round->relation.limit;
    Term now = cost_of(round, each), last = now ? cost_of(round, rest) : NULL;
    if (!last || (term_is_long(now, 0) && !occurs(number, last)))
        return last;
    if (!limit)
        return NULL;
    Term later = TERM(SUM, number, plus(limit, -1), term_abstract(now, 1, &number));
    Term total = TERM(ADD, later, substitute_one(last, number, limit));
    Context *context = round->entry.hop->context;
    // Counts at the entry must stay as they are written.
    Terms counts = subterms_of_kind(TERM(ADD, now, last), SUM), names = {0};
    while (names.count < counts.count)
        PUSH(names, fresh_variable(&context->source->scope, "count", SORT_REAL));
    total = substitute(total, counts.count, counts.items, names.items);
    total = sums_simplify(context, between(term_long(0), number, limit), total).term;
    return normalise(substitute(total, counts.count, names.items, counts.items));
}

// From a gap with another reserve to the claim at the head.
static Step within_owed(Pair pair, Term reserve, Gap gap, Step move) {
    Term spent = TERM(ADD, reserve, charge_total(gap.charge));
    Term covered = TERM(AT_MOST, spent, pair.reserve);
    Step enough =
        normalise(covered)->kind == TRUTH
            ? NULL
            : follows(pair.facts, covered, count_lemmas(pair.facts, covered, pair.typical));
    return pair_conclude(pair, NO_CHARGE, STEPS(gap.proof, enough, move)).proof;
}

// The claim at the head of the loops, for all related states.
static Step by_induction(Lockstep *round) {
    GamePoint *start = NULL, *loop = round->entry.sides[0].point;
    Gap each = settle_relation(round, &start), rest = each.proof ? after_loops(round, start) : each;
    Term costs = rest.proof ? costs_to_come(round, each.charge, rest.charge) : NULL;
    if (!costs)
        return NULL;
    round->is_settled = true;
    if (!term_is_long(costs, 0)) {
        round->owed = normalise(TERM(ADD, round->entry.reserve, costs));
        each = try_round(round, &start);
    }
    if (!each.proof)
        return NULL;
    Pair leaving = before_round(round, start, false), head = related(round, loop);
    Step goes_on = within_owed(before_round(round, start, true),
                               owed_after(round, plus(round->relation.number, 1)), each, NULL);
    Step ends = within_owed(leaving, round->entry.reserve, rest, first_takes(leaving, false).proof);
    if (!goes_on || !ends)
        return NULL;
    Step range = chance_range(head.hop->context, loop->next->chances[0]);
    return rule_fixpoint(under(head.facts, pair_claim(head, NO_CHARGE)),
                         STEPS(range, round->holds_of_zero, goes_on, ends), round->approximant,
                         start->round);
}

// An open draw that the side's loop or its bad event touches, or SIZE_MAX.
static size_t touched_draw(GameSide side, bool moves) {
    Terms variables = moves ? state_variables(side.point->vertex->command) : NO_TERMS;
    Term bad = side.point->course->game.bad;
    PUSH_ALL(variables, bad ? state_variables(bad) : NO_TERMS);
    EACH_VALUE(variable, variables) {
        size_t open = side_needs(side, side_read(side, variable));
        if (open != SIZE_MAX)
            return open;
    }
    return SIZE_MAX;
}

Gap relate_loops(Pair pair, bool both) {
    Lockstep round = {.entry = pair, .both = both, .owed = pair.reserve};
    for (size_t i = 0; i < 2; i++) {
        size_t touched = touched_draw(pair.sides[i], both || !i);
        if (touched != SIZE_MAX)
            return draws_couple(pair, i, touched, relate);
        round.carried_before[i] = pair.sides[i].carried;
        round.entry.sides[i].carried = pair.sides[i].draws.count;
    }
    round.relation = relation_guess(&round.entry, both);
    Step general = by_induction(&round);
    RelationFit fit;
    if (!general || !relation_fit(&round.relation, &pair, term_long(0), false, &fit))
        return NO_GAP;
    Term costs = term_minus(owed_after(&round, term_long(0)), pair.reserve);
    return instantiate(pair, general, fit, charge_of(costs));
}

Gap pass_idle_loop(Pair pair) {
    Move past = side_pass_loop(pair.facts, pair.sides[1]);
    if (!past.proof)
        return parted_because(pair, "only the second game has a loop", NULL);
    return pair_after_one(pair, 1, past, relate);
}
