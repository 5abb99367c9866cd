#include "engines/games/draws.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/foresight.h"
#include "engines/games/inequalities.h"
#include "tactics/sums/sums.h"

// One draw runs through its range, and the outermost draw of each side is a term in it.
typedef struct {
    GameDraw driver;
    Term values[2];  // NULL for a side that draws nothing
    Step lemma;      // optional: relates the follower's own mean to that over the driver
    Charge distance; // between the two
} Coupling;

static Sum range_of(Facts *facts, GameDraw draw, Term summand) {
    return (Sum){facts,
                 facts_in_range(facts, draw.index, draw.low, draw.high),
                 sum_term(draw.index, draw.low, draw.high, summand),
                 draw.index,
                 draw.low,
                 draw.high,
                 summand};
}

// The average of a charge over a draw, as it is being put together.
typedef struct {
    Multiples sums;
    Terms rest; // what does not read the draw
    Steps lemmas;
    Charge charge;
} Average;

// For a risk that is `fixed` times a number that reads the draw.
static bool average_part(Average *average, const Pair *pair, GameDraw draw, Risk fixed,
                         Term varying) {
    Term factor = charge_total((Charge){&fixed, 1, 0});
    if (occurs(draw.index, varying)) {
        Term sum = sum_term(draw.index, draw.low, draw.high, varying);
        CountBound count = count_bound(pair->facts, sum, pair->typical);
        if (!count.bound)
            return false;
        Term share = TERM(DIVIDE, factor, draw_size(draw)), excess = term_minus(count.bound, sum);
        Step at_most = follows(pair->facts, not_negative(excess), STEPS(count.proof));
        PUSH_ALL(average->lemmas, STEPS(scaled(pair->facts, share, excess, at_most)));
        PUSH(average->sums, (Multiple){factor, sum});
        fixed.amount =
            normalise(TERM(DIVIDE, TERM(MULTIPLY, fixed.amount, count.bound), draw_size(draw)));
    } else {
        PUSH(average->rest, factor);
    }
    if (!term_is_long(fixed.amount, 0))
        average->charge = charge_sum(average->charge, (Charge){&fixed, 1, 0});
    return true;
}

static bool average_risk(Average *average, const Pair *pair, GameDraw draw, Risk risk) {
    Terms fixed = FILTERED(condition, risk.conditions, !occurs(draw.index, condition));
    Term chance =
        JOINED(MULTIPLY, condition, risk.conditions,
               terms_contain(fixed, condition) ? term_long(1) : term_indicator(condition));
    return EVERY(share, shares_of(risk.amount, draw.index),
                 average_part(average, pair, draw, (Risk){fixed, share.fixed},
                              normalise(TERM(MULTIPLY, chance, share.varying))));
}

static Gap average(Pair pair, Coupling coupling, Relating *go_on) {
    GameDraw driver = coupling.driver;
    Sum range = range_of(pair.facts, driver, term_long(0));
    Pair inner = pair;
    inner.facts = range.inner;
    inner.drawn = (GameDraws){0};
    PUSH_ALL(inner.drawn, pair.drawn);
    PUSH(inner.drawn, driver);
    Average all = {
        .rest = TERMS(pair.reserve), .lemmas = STEPS(coupling.lemma), .charge = coupling.distance};
    for (size_t i = 0; i < 2; i++) {
        Term sign = term_long(i ? 1 : -1);
        if (!coupling.values[i]) {
            PUSH(all.rest, TERM(MULTIPLY, sign, side_value(pair.sides[i])));
            continue;
        }
        GameSide side = inner.sides[i] = side_drawn(pair.sides[i], coupling.values[i]);
        PUSH(all.sums, (Multiple){TERM(MULTIPLY, sign, side_weight(side)),
                                  sum_with(&range, side_sum(side, 0))});
    }
    Gap gap = go_on(inner);
    if (!gap.proof)
        return gap;
    EACH_VALUE(risk, gap.charge)
        if (!average_risk(&all, &pair, driver, risk))
            return NO_GAP;
    Step mean = averaged(&range, term_collect(ADD, &all.rest), all.sums, gap.proof);
    PUSH_ALL(all.lemmas, STEPS(mean));
    return mean ? pair_conclude(pair, all.charge, all.lemmas) : NO_GAP;
}

Gap draws_average(Pair pair, size_t side, Relating *go_on) {
    Coupling alone = {.driver = pair.sides[side].draws.items[0]};
    alone.values[side] = alone.driver.index;
    return average(pair, alone, go_on);
}

// The value that the link asks of one draw, in terms of the other. NULL if it is not found.
static Term solved(const Pair *pair, Link link, size_t side) {
    GameDraw own = link.draws[side], other = link.draws[!side];
    Term equation = TERM(EQUAL, link.terms[0], link.terms[1]);
    if (normalise(substitute_one(equation, own.index, other.index))->kind == TRUTH)
        return other.index;
    Sum range = range_of(range_of(pair->facts, other, term_long(0)).inner, own, term_long(0));
    return index_solving(&range, equation);
}

// The follower's sum at its own draw, and over the driver's range at `value`.
typedef struct {
    GameSide side;
    GameDraw own, driver;
    Term value;
    Sum moved;
} Following;

static Following following(const Pair *pair, Link link, size_t follower, Term value) {
    GameSide side = pair->sides[follower];
    GameDraw driver = link.draws[!follower];
    return (Following){side, link.draws[follower], driver, value,
                       range_of(pair->facts, driver, side_sum(side_drawn(side, value), 0))};
}

// That the follower's value stays the same.
static Step by_bijection(Following follower, Term back) {
    Facts *facts = follower.moved.outer;
    Term own = side_sum(follower.side, 0), moved = follower.moved.term;
    Step same = reindexed(&follower.moved, own, follower.value,
                          substitute_one(back, follower.own.index, follower.driver.index));
    Term weight = side_weight(follower.side), hole = placeholder(facts, 0, SORT_REAL);
    if (!same || weight->kind == NUMBER)
        return same;
    Term weighted = TERM(EQUAL, TERM(MULTIPLY, weight, moved), side_value(follower.side));
    return rule_congruence(under(facts, weighted), STEPS(same), TERM(MULTIPLY, weight, hole),
                           CHANGES({hole, moved, own}));
}

// The statistical distance, if the value is a remainder of the driver or a shift of it.
static Term likely_distance(Following follower) {
    Term wide = draw_size(follower.driver), narrow = draw_size(follower.own);
    if (subterms_of_kind(follower.value, MOD).count) {
        Term excess = TERM(MOD, wide, narrow);
        return TERM(DIVIDE, TERM(MULTIPLY, excess, term_minus(narrow, excess)),
                    TERM(MULTIPLY, wide, narrow));
    }
    Term shift = term_minus(follower.value, follower.driver.index);
    Term low = TERM(MAX, follower.own.low, TERM(ADD, follower.driver.low, shift));
    Term high = TERM(MIN, follower.own.high, TERM(ADD, follower.driver.high, shift));
    return term_minus(term_long(1), TERM(DIVIDE, plus(term_minus(high, low), 1), wide));
}

// Sets the lemma and the distance. False if it is not proved.
static bool by_distance(const Pair *pair, size_t side, Following follower, Coupling *coupling) {
    Context *context = pair->hop->context;
    Term given = pair->facts->given;
    Term distance = normalise(sums_simplify(context, given, likely_distance(follower)).term);
    if (occurs(follower.driver.index, distance) ||
        (!pair->hop->may_charge && !term_is_long(distance, 0)))
        return false;
    Term weight = side_weight(side_drawn(follower.side, follower.value));
    Term means[2];
    means[side] = side_value(follower.side);
    means[!side] =
        TERM(DIVIDE, TERM(MULTIPLY, weight, follower.moved.term), draw_size(follower.driver));
    coupling->distance = charge_of(distance);
    coupling->lemma =
        sums_prove(context, given, TERM(AT_MOST, means[0], TERM(ADD, means[1], distance)), 0);
    return coupling->lemma;
}

// The wider draw drives. The coupling has no driver if the link cannot be kept.
static Coupling coupling_by(const Pair *pair, Link link) {
    Term lengths[] = {draw_size(link.draws[0]), draw_size(link.draws[1])};
    size_t side = !holds(pair->facts, TERM(LESS, lengths[0], lengths[1]));
    Coupling coupling = {.driver = link.draws[!side]};
    Term value = solved(pair, link, side);
    if (!value)
        return (Coupling){0};
    coupling.values[side] = value;
    coupling.values[!side] = coupling.driver.index;
    Following follower = following(pair, link, side, value);
    bool is_even = lengths[0] == lengths[1];
    if (is_even && normalise(follower.moved.term) == normalise(side_sum(follower.side, 0)))
        return coupling;
    Term back = is_even ? solved(pair, link, !side) : NULL;
    coupling.lemma = back ? by_bijection(follower, back) : NULL;
    return coupling.lemma || by_distance(pair, side, follower, &coupling) ? coupling
                                                                          : (Coupling){0};
}

// Each draw at the same distance from the start of its range.
static Link in_order(Link link) {
    for (size_t i = 0; i < 2; i++)
        link.terms[i] = term_minus(link.draws[i].index, link.draws[i].low);
    return link;
}

// The linked draws are the outermost ones.
static Gap couple_outermost(Pair pair, Link link, Relating *go_on) {
    Coupling coupling = coupling_by(&pair, link);
    coupling = coupling.driver.index ? coupling : coupling_by(&pair, in_order(link));
    return coupling.driver.index ? average(pair, coupling, go_on) : draws_average(pair, 0, go_on);
}

static size_t position_of_partner(const Pair *pair, Link link, size_t side) {
    Term partner = link.draws[!side].index;
    return partner ? side_needs(pair->sides[!side], partner) : SIZE_MAX;
}

bool draws_are_ready(const Pair *pair, size_t side, size_t position) {
    Link link = link_for(pair, side, position);
    return !link.draws[side].index || position_of_partner(pair, link, side) != SIZE_MAX;
}

// An open draw of that side that the link reads besides its own, or SIZE_MAX.
static size_t prerequisite(const Pair *pair, Link link, size_t side) {
    Term others = substitute_one(link.terms[side], link.draws[side].index, term_long(1));
    return side_needs(pair->sides[side], others);
}

static Gap couple(Pair pair, size_t side, size_t position, size_t detours, Relating *go_on) {
    Link link = link_for(&pair, side, position);
    size_t positions[2];
    positions[side] = position;
    positions[!side] = position_of_partner(&pair, link, side);
    bool is_alone = positions[!side] == SIZE_MAX;
    for (size_t i = 0; !is_alone && i < 2; i++) {
        size_t first = prerequisite(&pair, link, i);
        if (first != SIZE_MAX && detours && first >= pair.sides[i].carried)
            return couple(pair, i, first, detours - 1, go_on);
        link = first == SIZE_MAX && !link.reads_future ? link : in_order(link);
    }
    Move moves[2] = {0};
    for (size_t i = 0; i < 2; i++)
        if (positions[i] != SIZE_MAX)
            moves[i] = side_raise(pair.facts, pair.sides[i], positions[i]);
    Pair raised = pair_moved(pair, moves[0], moves[1]);
    Gap gap = is_alone ? draws_average(raised, side, go_on) : couple_outermost(raised, link, go_on);
    return pair_moved_back(pair, moves[0], moves[1], gap);
}

Gap draws_couple(Pair pair, size_t side, size_t position, Relating *go_on) {
    return couple(pair, side, position, pair.sides[0].draws.count + pair.sides[1].draws.count,
                  go_on);
}
