#include "engines/games/games.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/foresight.h"
#include "engines/games/inequalities.h"
#include "engines/games/parting.h"
#include "engines/games/relate.h"
#include "engines/games/secrets.h"
#include "tactics/goals.h"

enum { MOST_PAIRS = 3000, MOST_BAD_EVENTS = 6 };

static Term preterm_of(Term command, Term event) {
    return !event || term_is_long(event, 0) ? term_long(0) : TERM(PRETERM, command, event);
}

static Term claim_of(GameGoal goal) {
    Game first = goal.games[0], second = goal.games[1];
    return TERM(AT_MOST, preterm_of(first.command, first.event),
                TERM(ADD, preterm_of(second.command, second.event),
                     preterm_of(first.command, first.bad), preterm_of(second.command, second.bad),
                     goal.allowance));
}

static Step search(Context *context, GameGoal goal, bool may_charge, Parting *parting) {
    Hop hop = {context, may_charge, {MOST_PAIRS, WORK_SUMS}, .coin = goal.coin, .parting = parting};
    const Course *first = course_new(context, goal.games[0], -1);
    const Course *second = course_new(context, goal.games[1], 1);
    Pair pair = {&hop,
                 facts_of(context, goal.given),
                 {side_at_entry(first), side_at_entry(second)},
                 term_long(0),
                 .typical = typical_parameters(goal.games)};
    Gap gap = relate(pair);
    if (!gap.proof)
        return NULL;
    Term charge = charge_total(gap.charge);
    Step enough = follows(pair.facts, TERM(AT_MOST, charge, goal.allowance),
                          count_lemmas(pair.facts, charge, pair.typical));
    if (!enough) {
        parted_dearly(pair, charge, goal.allowance);
        return NULL;
    }
    Steps lemmas = STEPS(gap.proof, enough);
    PUSH_ALL(lemmas, course_meaning(first));
    PUSH_ALL(lemmas, course_meaning(second));
    return follows(pair.facts, claim_of(goal), lemmas);
}

// `watched` takes the place of one game, and the chance of its bad event that of the allowance.
static Step by_bad_event(Context *context, GameGoal goal, size_t side, Game watched) {
    GameGoal until_bad = goal, same = goal;
    until_bad.allowance = same.allowance = term_long(0);
    until_bad.games[side] = watched;
    same.games[!side] = (Game){watched.command, watched.event, NULL};
    Step close = search(context, until_bad, false, parting_new());
    PretermGoal chance = {goal.given, watched.command, watched.bad, AT_MOST, goal.allowance, 0};
    Step bound = close ? context->subgoals->preterm(context, chance) : NULL;
    if (!bound || bound->claim.relation == AT_LEAST)
        return NULL;
    Term bad = preterm_of(watched.command, watched.bad);
    Claim is_rare =
        claim_implication(goal.given, TERM(bound->claim.relation, bad, bound->claim.bound));
    Facts *facts = facts_of(context, goal.given);
    Step applies = prove(facts, bound->claim.pre, NO_STEPS);
    bool is_flagged = watched.command != goal.games[side].command;
    Step unchanged = is_flagged ? search(context, same, false, parting_new()) : NULL;
    return applies
               ? follows(facts, claim_of(goal),
                         STEPS(close, unchanged, rule_preterm(is_rare, STEPS(bound, applies), bad)))
               : NULL;
}

static Step by_guessed_secret(Context *context, GameGoal goal) {
    Step proof = NULL;
    for (size_t side = 0; side < 2; side++) {
        Games games = games_with_guesses(context, goal.games[side]);
        for (size_t i = 0; !proof && i < games.count && i < MOST_BAD_EVENTS; i++)
            proof = by_bad_event(context, goal, side, games.items[i]);
    }
    return proof;
}

// A charge for each rare branch may be too much where the games only differ in what they keep.
Step games_compare(Context *context, GameGoal goal) {
    Parting *parting = parting_new();
    bool has_allowance = !term_is_long(normalise(goal.allowance), 0);
    Step proof = has_allowance ? search(context, goal, true, parting) : NULL;
    proof = proof ? proof : search(context, goal, false, parting);
    bool has_bad_event = goal.games[0].bad || goal.games[1].bad;
    if (!proof && has_allowance && !has_bad_event && !term_is_long(goal.games[1].event, 0))
        proof = by_guessed_secret(context, goal);
    if (!proof && goal.explains)
        parting_report(context, parting);
    return proof;
}
