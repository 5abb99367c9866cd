#include "engines/games/rounds.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/draws.h"
#include "engines/games/inequalities.h"
#include "engines/games/parting.h"
#include "engines/games/relate.h"
#include "proof/series.h"

// The induction for one loop, or for two.
struct Lockstep {
    Pair entry; // its sides carry all their draws
    size_t carried_before[2];
    bool both;
    Relation relation;
    bool is_settled; // the relation is no longer weakened
    Term hazard;     // in stand-ins: states at the head from which the games part; or `false`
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
    pair.drawn = round->relation.drawn;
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

static Term hazard_at(const Lockstep *round, Pair pair, Term number) {
    Term hazard = substitute_one(round->hazard, round->relation.number, number);
    Terms parts = conjuncts_of(normalise(relation_read(&round->relation, pair.sides, hazard)));
    return normalise(
        conjunction(FILTERED(part, parts, part->traits & HAS_ARRAY || !holds(pair.facts, part))));
}

Gap round_close(Pair pair) {
    Lockstep *round = pair.round;
    for (size_t i = 0; i < 2; i++) {
        size_t open = pair.sides[i].draws.count;
        if (open > pair.sides[i].carried)
            return draws_couple(pair, i, open - 1, relate);
    }
    Term hazard = hazard_at(round, pair, plus(round->relation.number, 1));
    if (!holds(pair.facts, TERM(NOT, hazard)))
        return relate_unless(pair, hazard, relate_parted);
    Weakening weakening = round->is_settled                    ? WEAKEN_NONE
                          : pair.rarity == round->entry.rarity ? WEAKEN_ALL
                                                               : WEAKEN_EXTRAS;
    RelationFit fit;
    FitOutcome outcome =
        relation_fit(&round->relation, &pair, plus(round->relation.number, 1), weakening, &fit);
    if (outcome == FIT_WEAKENED)
        pair.hop->weakened = round;
    return outcome == FIT_HOLDS ? instantiate(pair, round->assumed, fit, NO_CHARGE) : NO_GAP;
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
        while (relation_fit(&round->relation, &round->entry, term_long(0), WEAKEN_ALL, &fit) !=
               FIT_HOLDS)
            continue;
        Gap gap = try_round(round, start);
        if (hop->weakened != round)
            return gap;
        hop->weakened = NULL;
    }
}

// A round may part on what an earlier one has drawn, as in a chaining mode. It is then the earlier
// one that pays, and the relation rules such states out. False if there are none.
static bool foresee_hazard(Lockstep *round, Charge charge) {
    Terms hazards = {0};
    EACH_VALUE(risk, charge)
        if (!relation_foretold(&round->relation, conjunction(risk.conditions)))
            PUSH(hazards, conjunction(risk.conditions));
    if (!hazards.count)
        return false;
    Term guard = guard_of(related(round, round->entry.sides[0].point), 0, true);
    round->hazard = TERM(AND, guard, term_collect(OR, &hazards));
    PUSH(round->relation.conjectures,
         (Conjecture){.formulas = {TERMS(TERM(NOT, round->hazard)), 0}});
    round->entry =
        pair_assuming(round->entry, TERM(NOT, hazard_at(round, round->entry, term_long(0))));
    return true;
}

// What follows the loops, with the first side already past its own.
static Gap after_loops(Lockstep *round, GamePoint *start) {
    Pair pair = before_round(round, start, false);
    pair.sides[0].point = start->next;
    for (size_t i = 0; i < 2; i++)
        pair.sides[i].carried = round->carried_before[i];
    return with_second(round, pair, false);
}

// A bound on a risk by the number of the round, or NULL.
static Term cost_of(Lockstep *round, Risk risk) {
    Term all = conjunction(risk.conditions), foretold = relation_foretold(&round->relation, all);
    if (!foretold)
        parted_often(round->entry, all);
    Term amount = foretold ? relation_bound(&round->relation, &round->entry, risk.amount) : NULL;
    return amount ? normalise(TERM(MULTIPLY, term_indicator(foretold), amount)) : NULL;
}

// What the rounds to come and the rest may be charged, or NULL. As long as that is a sum, its sign
// and its change in a round need no algebra.
static Term costs_to_come(Lockstep *round, Charge each, Charge rest) {
    Term number = round->relation.number, limit = round->relation.limit;
    Terms costs = {0};
    EACH_VALUE(risk, each) {
        Term cost = cost_of(round, risk);
        if (!cost || !limit)
            return NULL;
        PUSH(costs, sum_term(number, number, plus(limit, -1), cost));
    }
    EACH_VALUE(risk, rest) {
        Term cost = cost_of(round, risk);
        if (!cost || (!limit && occurs(number, cost)))
            return NULL;
        PUSH(costs, limit ? substitute_one(cost, number, limit) : cost);
    }
    return normalise(term_collect(ADD, &costs));
}

// From a gap with another reserve to the claim at the head.
static Step within_owed(Pair pair, Term reserve, Gap gap, Step move) {
    Term spent = TERM(ADD, reserve, charge_total(gap.charge));
    Term covered = TERM(AT_MOST, spent, pair.reserve);
    Steps lemmas = count_lemmas(pair.facts, covered, pair.typical);
    EACH_VALUE(sum, subterms_of_kind(pair.reserve, SUM))
        PUSH_ALL(lemmas, occurs(sum, reserve) ? NO_STEPS : first_term_apart(pair.facts, sum));
    Step enough = normalise(covered)->kind == TRUTH ? NULL : follows(pair.facts, covered, lemmas);
    return pair_conclude(pair, NO_CHARGE, STEPS(gap.proof, enough, move)).proof;
}

// The claim at the head of the loops, for all related states.
static Step by_induction(Lockstep *round) {
    GamePoint *start = NULL, *loop = round->entry.sides[0].point;
    Gap each = settle_relation(round, &start);
    if (each.proof && foresee_hazard(round, each.charge))
        each = settle_relation(round, &start);
    Gap rest = each.proof ? after_loops(round, start) : each;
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
    Lockstep round = {
        .entry = pair, .both = both, .hazard = term_truth(false), .owed = pair.reserve};
    for (size_t i = 0; i < 2; i++) {
        size_t touched = touched_draw(pair.sides[i], both || !i);
        if (touched != SIZE_MAX)
            return draws_couple(pair, i, touched, relate);
        round.carried_before[i] = pair.sides[i].carried;
        round.entry.sides[i].carried = pair.sides[i].draws.count;
    }
    round.relation = relation_guess(&round.entry, both);
    Step general = by_induction(&round);
    Term zero = term_long(0), hazard = hazard_at(&round, pair, zero);
    Pair safe = pair_assuming(pair, TERM(NOT, hazard));
    RelationFit fit;
    if (!general || relation_fit(&round.relation, &safe, zero, WEAKEN_NONE, &fit) != FIT_HOLDS)
        return NO_GAP;
    Term costs = normalise(term_minus(owed_after(&round, zero), pair.reserve));
    Gap gap = instantiate(safe, general, fit, charge_of(costs));
    CountBound closed = closed_but_for_counts(safe.facts, costs);
    if (closed.proof)
        gap = pair_conclude(safe, charge_of(closed.bound), STEPS(gap.proof, closed.proof));
    return hazard->kind == FALSITY
               ? gap
               : pair_join_rare(pair, hazard, relate_parted(pair_assuming(pair, hazard)), gap);
}

Gap pass_idle_loop(Pair pair) {
    Move past = side_pass_loop(pair.facts, pair.sides[1]);
    if (!past.proof)
        return parted_because(pair, "only the second game has a loop", NULL);
    return pair_after_one(pair, 1, past, relate);
}
