#include "engines/games/relate.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/draws.h"
#include "engines/games/foresight.h"
#include "engines/games/lists.h"
#include "engines/games/parting.h"
#include "engines/games/relation.h"
#include "engines/games/rounds.h"
#include "engines/games/uniform.h"
#include "program/commands.h"
#include "tactics/sums/sums.h"

enum { ATTEMPTS = 4000, MOST_UNROLLED = 8 };

static Term guard_at(GameSide side) {
    return side_read(side, point_guard(side.point));
}

// Whether the bad event has happened. NULL if the game has none, or it might be undone.
static Term bad_at(GameSide side) {
    Term bad = side.point->course->game.bad;
    return bad && point_stays_bad(side.point) ? side_read(side, TERM(EQUAL, bad, term_long(1)))
                                              : NULL;
}

Gap relate_parted(Pair pair) {
    for (size_t i = 0; i < 2; i++) {
        pair.sides[i].carried = 0;
        if (pair.sides[i].draws.count)
            return draws_average(pair, i, relate_parted);
    }
    Steps lemmas = STEPS(pair.reserve_sign);
    bool is_free = term_is_long(pair.sides[0].point->chances[0], 0);
    for (size_t i = 0; i < 2 && !is_free; i++) {
        GameSide side = pair.sides[i];
        Step happened = bad_at(side) ? holds(pair.facts, bad_at(side)) : NULL;
        is_free = happened;
        if (happened)
            PUSH(lemmas,
                 side_instance(pair.facts, side, point_stays_bad(side.point), STEPS(happened)));
    }
    if (!is_free && !pair.hop->may_charge)
        return parted_because(pair, "only one game goes on", NULL);
    return pair_conclude(pair, is_free ? NO_CHARGE : charge_of(term_long(1)), lemmas);
}

Gap relate_rare(Pair pair) {
    pair.rarity++;
    Gap gap = relate(pair);
    return gap.proof || pair.hop->weakened ? gap : relate_parted(pair);
}

Gap relate_unless(Pair pair, Term rare, Relating *rarely) {
    Gap usual = relate(pair_assuming(pair, TERM(NOT, rare)));
    return usual.proof ? pair_join_rare(pair, rare, rarely(pair_assuming(pair, rare)), usual)
                       : usual;
}

// The open draws that the side's condition reads are fixed first.
static Gap by_cases(Pair pair, size_t side, Term condition) {
    size_t open = side_needs(pair.sides[side], condition);
    if (open != SIZE_MAX)
        return draws_couple(pair, side, open, relate);
    Term rare = pair.hop->may_charge ? rare_case(&pair, condition) : NULL;
    if (rare)
        return relate_unless(pair, rare, relate_rare);
    Gap yes = relate(pair_assuming(pair, condition));
    Gap no = yes.proof ? relate(pair_assuming(pair, TERM(NOT, condition))) : yes;
    return pair_join(pair, condition, yes, no, charge_hull(yes.charge, no.charge));
}

// The condition of an `ite` in a live value that is rare and undecided, or NULL.
static Term rare_choice(const Pair *pair, GameSide side) {
    const Graph *graph = &side.point->course->graph;
    Terms values = TERMS(side.point->kind == POINT_END ? side_sum(side, side.draws.count) : NULL);
    for (size_t i = 0; i < side.values.count; i++)
        if (slot_is_live(side.point->vertex, i) && graph->variables.items[i]->sort != SORT_ARRAY)
            PUSH(values, side.values.items[i]);
    EACH_VALUE(value, values)
        EACH_VALUE(choice, subterms_where(normalise(value), is_choice)) {
            Term condition = choice->args[0];
            size_t open = side_needs(side, condition);
            if ((open == SIZE_MAX || open >= side.carried) && rare_case(pair, condition) &&
                !is_decided(pair->facts, condition))
                return condition;
        }
    return NULL;
}

// What is left of two events may still be seen by sums alone.
static Gap at_ends(Pair pair) {
    for (size_t i = 0; i < 2; i++) {
        size_t open = pair.sides[i].draws.count;
        if (!open)
            continue;
        Gap gap = draws_couple(pair, i, open - 1, relate);
        if (gap.proof || pair.hop->weakened)
            return gap;
        return (Gap){NO_CHARGE, sums_prove(pair.hop->context, pair.facts->given,
                                           pair_claim(pair, NO_CHARGE), 0)};
    }
    Term claim = pair_claim(pair, NO_CHARGE), fails = normalise(TERM(NOT, claim));
    Step proof = prove(pair.facts, claim, NO_STEPS);
    if (proof)
        return (Gap){NO_CHARGE, proof};
    parted_because(pair, "only the first event happens at the end", fails);
    bool is_random = false;
    EACH_VALUE(draw, pair.drawn)
        is_random |= occurs(draw.index, fails);
    if (!pair.hop->may_charge || !is_random || pair.rarity)
        return NO_GAP;
    return pair_conclude(pair, charge_where(fails, charge_of(term_long(1))), NO_STEPS);
}

// Lets one side take a round that it surely takes.
static Gap run_ahead(Pair pair, size_t side) {
    Step enters = holds(pair.facts, guard_at(pair.sides[side]));
    if (!enters || pair.hop->weakened || pair.unrolled++ == MOST_UNROLLED)
        return NO_GAP;
    return pair_after_one(pair, side, side_branch(pair.facts, pair.sides[side], true, enters),
                          relate);
}

// A loop that is seldom entered, such as that of rejection sampling.
static Gap past_rare_loop(Pair pair, size_t side) {
    Term guard = guard_at(pair.sides[side]);
    size_t open = side_needs(pair.sides[side], guard);
    if (open != SIZE_MAX)
        return draws_couple(pair, side, open, relate);
    return holds(pair.facts, guard) ? relate_parted(pair)
                                    : relate_unless(pair, guard, relate_parted);
}

// Whether the side is a few rounds behind the other, or the other has no loop.
static bool lags(const Pair *pair, size_t side, const bool *loops) {
    Term own = rounds_ahead(pair, side);
    Term other = own && loops[!side] ? rounds_ahead(pair, !side) : term_long(0);
    Term lag = own && other ? normalise(term_minus(own, other)) : NULL;
    return lag && lag->kind == NUMBER && mpq_sgn(lag->number) > 0 &&
           mpq_cmp_si(lag->number, MOST_UNROLLED, 1) <= 0;
}

static bool changes_nothing(const GamePoint *loop) {
    return !SOME(variable, assigned_variables(loop->vertex->command),
                 variable_is_live(&loop->course->graph, loop->vertex->next, variable));
}

// `loops` tells which sides stand at a loop that is not yet being related.
static Gap at_new_loops(Pair pair, const bool *loops) {
    bool is_rare[2] = {false, false};
    for (size_t i = 0; i < 2; i++) {
        Term guard = loops[i] ? guard_at(pair.sides[i]) : NULL;
        Step skips = guard ? holds(pair.facts, TERM(NOT, guard)) : NULL;
        if (skips)
            return pair_after_one(pair, i, side_branch(pair.facts, pair.sides[i], false, skips),
                                  relate);
        is_rare[i] = guard && rare_case(&pair, guard) == guard;
    }
    if (is_rare[0] != is_rare[1])
        return past_rare_loop(pair, is_rare[1]);
    bool is_idle[] = {loops[0] && changes_nothing(pair.sides[0].point),
                      loops[1] && changes_nothing(pair.sides[1].point)};
    if (is_idle[0] != is_idle[1])
        return is_idle[0] ? relate_loops(pair, false) : pass_idle_loop(pair);
    Term guard = guard_at(pair.sides[loops[1]]);
    if (is_rare[0] && pair.hop->may_charge && !holds(pair.facts, guard))
        return by_cases(pair, 1, guard);
    for (size_t i = 0; i < 2; i++)
        if (loops[i] && (lags(&pair, i, loops) || is_rejection_loop(pair.sides[i].point)) &&
            !is_rare[i] && holds(pair.facts, guard_at(pair.sides[i])))
            return run_ahead(pair, i);
    return loops[0] ? relate_loops(pair, loops[1]) : pass_idle_loop(pair);
}

// Each side is at its end or at the head of a loop.
static Gap at_rest(Pair pair) {
    bool loops[] = {pair.sides[0].point->kind == POINT_LOOP,
                    pair.sides[1].point->kind == POINT_LOOP &&
                        !round_awaits(pair.round, pair.sides[1].point)};
    bool is_over = pair.sides[0].point->kind == POINT_END && !loops[1];
    for (size_t i = 0; i < 2; i++) {
        Term bad = is_over ? NULL : bad_at(pair.sides[i]);
        if (bad && holds(pair.facts, bad))
            return relate_parted(pair);
        if (bad && !holds(pair.facts, TERM(NOT, bad)))
            return by_cases(pair, i, bad);
        Term choice = pair.hop->may_charge ? rare_choice(&pair, pair.sides[i]) : NULL;
        if (choice)
            return by_cases(pair, i, choice);
    }
    if (loops[0] || loops[1])
        return at_new_loops(pair, loops);
    return is_over ? at_ends(pair) : round_close(pair);
}

// The open draw that a branch or a sampling waits for, or SIZE_MAX.
static size_t awaited_draw(GameSide side) {
    if (side.point->kind == POINT_BRANCH)
        return side_needs(side, guard_at(side));
    Term statement = side.point->vertex->command;
    if (side.point->kind != POINT_SAMPLING || statement->kind != UNIFORM)
        return SIZE_MAX;
    return side_needs(side, side_read(side, TERM(ADD, statement->args[1], statement->args[2])));
}

// Draws stay open as long as they can, so that their partners have time to appear.
static Gap decide(Pair pair) {
    size_t awaited[2];
    for (size_t i = 0; i < 2; i++) {
        awaited[i] = awaited_draw(pair.sides[i]);
        if (pair.sides[i].point->kind == POINT_BRANCH && awaited[i] == SIZE_MAX)
            return by_cases(pair, i, guard_at(pair.sides[i]));
    }
    if (awaited[0] != SIZE_MAX && (awaited[1] == SIZE_MAX || draws_are_ready(&pair, 0, awaited[0])))
        return draws_couple(pair, 0, awaited[0], relate);
    if (awaited[1] != SIZE_MAX)
        return draws_couple(pair, 1, awaited[1], relate);
    if (pair.sides[0].point->kind == POINT_SAMPLING || pair.sides[1].point->kind == POINT_SAMPLING)
        return relate_lists(pair);
    return at_rest(pair);
}

Gap relate(Pair pair) {
    if (pair.hop->weakened || !budget_take(&pair.hop->pairs, 1))
        return NO_GAP;
    work_allow(pair.hop->context, ATTEMPTS);
    Move first = side_advance(pair.facts, pair.sides[0]);
    return pair_after(pair, first, side_advance(pair.facts, pair.sides[1]), decide);
}
