#include "engines/games/games.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/foresight.h"
#include "engines/games/inequalities.h"
#include "engines/games/parting.h"
#include "engines/games/relate.h"

enum { MOST_PAIRS = 3000 };

// The game's part of the claim.
static Term preterms_of(const Course *course) {
    Game game = course->game;
    Term event = term_is_long(game.event, 0) ? game.event : TERM(PRETERM, game.command, game.event);
    if (!game.bad)
        return event;
    Term bad = TERM(PRETERM, game.command, game.bad);
    return TERM(ADD, event, TERM(MULTIPLY, term_long(course->bad_sign), bad));
}

static Step within_allowance(Pair pair, Gap gap, Term allowance) {
    Term charge = charge_total(gap.charge), affordable = TERM(AT_MOST, charge, allowance);
    Step enough = follows(pair.facts, affordable, count_lemmas(pair.facts, charge, pair.typical));
    if (!enough) {
        parted_dearly(pair, charge, allowance);
        return NULL;
    }
    const Course *first = pair.sides[0].point->course, *second = pair.sides[1].point->course;
    Steps lemmas = STEPS(gap.proof, enough);
    PUSH_ALL(lemmas, course_meaning(first));
    PUSH_ALL(lemmas, course_meaning(second));
    return follows(pair.facts,
                   TERM(AT_MOST, preterms_of(first), TERM(ADD, preterms_of(second), allowance)),
                   lemmas);
}

static Step search(Pair pair, bool may_charge, Term allowance) {
    pair.hop->may_charge = may_charge;
    pair.hop->pairs = (Budget){MOST_PAIRS, WORK_SUMS};
    Gap gap = relate(pair);
    return gap.proof ? within_allowance(pair, gap, allowance) : NULL;
}

// A charge for each rare branch may be too much where the games only differ in what they keep.
Step games_compare(Context *context, GameGoal goal) {
    Hop hop = {context, .parting = parting_new()};
    Pair pair = {&hop,
                 facts_of(context, goal.given),
                 {side_at_entry(course_new(context, goal.games[0], -1)),
                  side_at_entry(course_new(context, goal.games[1], 1))},
                 term_long(0),
                 .typical = typical_parameters(goal.games)};
    bool has_allowance = !term_is_long(normalise(goal.allowance), 0);
    Step proof = has_allowance ? search(pair, true, goal.allowance) : NULL;
    proof = proof ? proof : search(pair, false, goal.allowance);
    if (!proof && goal.explains)
        parting_report(&hop);
    return proof;
}
