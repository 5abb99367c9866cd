#include "engines/games/lists.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/inequalities.h"
#include "engines/games/relate.h"
#include "program/commands.h"
#include "tactics/sums/strategies.h"

// An outcome of one side, with the weight that is not yet matched.
typedef struct {
    GameSide side;
    Term value, weight;
} ListEntry;

typedef LIST(ListEntry) ListEntries;

// The outcomes of both sides, and what is known of those that are matched.
typedef struct {
    Pair pair;
    ListEntries outcomes[2];
    Charge charge;
    Steps lemmas;
} Transport;

static bool samples(GameSide side) {
    return side.point->kind == POINT_SAMPLING && side.point->vertex->command->kind == SAMPLE &&
           weights_condition(side.point->vertex->command)->kind == TRUTH;
}

static Terms values_listed(GameSide side) {
    Term sampling = side.point->vertex->command;
    Terms values = {0};
    for (size_t i = 2; i < sampling->count; i += 2)
        PUSH(values, normalise(side_read(side, sampling->args[i])));
    return values;
}

// The position of an open draw that has just these values, or SIZE_MAX.
static size_t draw_among(GameSide side, Terms values) {
    for (size_t i = side.carried; i < side.draws.count; i++) {
        GameDraw draw = side.draws.items[i];
        bool is_alike = term_is_long(draw_size(draw), (long)values.count);
        for (size_t j = 0; is_alike && j < values.count; j++)
            is_alike = terms_contain(values, plus(draw.low, (long)j));
        if (is_alike)
            return i;
    }
    return SIZE_MAX;
}

// The outcomes of the side's list, or else those of its outermost draw at the other side's values.
// Adds the lemma that its value is their mean.
static ListEntries outcomes_of(Transport *transport, size_t number, bool lists_draw) {
    Pair pair = transport->pair;
    GameSide side = pair.sides[number];
    ListEntries outcomes = {0};
    if (samples(side)) {
        Terms values = values_listed(side);
        for (size_t i = 0; i < values.count; i++)
            PUSH(outcomes, (ListEntry){side_outcome(side, i), values.items[i],
                                       normalise(side.point->vertex->command->args[2 * i + 1])});
        PUSH(transport->lemmas, side_mean(pair.facts, side));
    } else if (lists_draw) {
        Terms values = values_listed(pair.sides[!number]);
        Term weight = TERM(DIVIDE, term_long(1), term_long((long)values.count));
        EACH_VALUE(value, values)
            PUSH(outcomes, (ListEntry){side_drawn(side, value), value, weight});
        Sum sum = sum_open(pair.facts, side_sum(side, 0));
        PUSH_ALL(transport->lemmas, STEPS(list_up_to(&sum, (long)values.count).proof));
    } else {
        PUSH(outcomes, (ListEntry){side, NULL, term_long(1)});
    }
    return outcomes;
}

// The lesser weight, or NULL if that is not known.
static Term common_weight(Facts *facts, Term a, Term b) {
    if (a == b || holds(facts, TERM(AT_MOST, a, b)))
        return a;
    return holds(facts, TERM(AT_MOST, b, a)) ? b : NULL;
}

// A weight such as 1 - epsilon is taken to be large.
static bool is_small(Term weight) {
    Term constant = polynomial_coefficient(polynomial_of(weight), term_long(1));
    return mpq_cmp_si(constant->number, 1, 3) < 0;
}

static bool move_weight(Transport *transport, ListEntry *first, ListEntry *second) {
    Pair pair = transport->pair;
    Term weight = common_weight(pair.facts, first->weight, second->weight);
    if (!weight || term_is_long(weight, 0))
        return true;
    first->weight = normalise(term_minus(first->weight, weight));
    second->weight = normalise(term_minus(second->weight, weight));
    pair.sides[0] = first->side;
    pair.sides[1] = second->side;
    Gap gap = pair.hop->may_charge && is_small(weight) ? relate_rare(pair) : relate(pair);
    Term claim = pair_claim(pair, gap.charge);
    Step part = scaled(pair.facts, weight, term_minus(claim->args[1], claim->args[0]), gap.proof);
    transport->charge = charge_sum(transport->charge, charge_scaled(weight, gap.charge));
    PUSH_ALL(transport->lemmas, STEPS(part));
    return part;
}

typedef bool Likeness(const ListEntry *a, const ListEntry *b);

static bool same_value(const ListEntry *a, const ListEntry *b) {
    return a->value == b->value;
}

static bool same_weight(const ListEntry *a, const ListEntry *b) {
    return a->weight == b->weight;
}

static bool anything(const ListEntry *a, const ListEntry *b) {
    (void)a, (void)b;
    return true;
}

// Lists with the same weights may name their outcomes differently.
static bool have_same_weights(const ListEntries *outcomes) {
    return EVERY(outcome, outcomes[0],
                 TOTAL(other, outcomes[0], other.weight == outcome.weight) ==
                     TOTAL(other, outcomes[1], other.weight == outcome.weight));
}

static Gap transported(Pair pair, bool lists_draw) {
    Transport transport = {.pair = pair};
    for (size_t i = 0; i < 2; i++)
        transport.outcomes[i] = outcomes_of(&transport, i, lists_draw);
    Likeness *const rounds[] = {have_same_weights(transport.outcomes) ? same_weight : same_value,
                                anything};
    for (size_t i = 0; i < LENGTH(rounds); i++)
        EACH(a, transport.outcomes[0])
            EACH(b, transport.outcomes[1])
                if (rounds[i](a, b) && !move_weight(&transport, a, b))
                    return NO_GAP;
    return pair_conclude(pair, transport.charge, transport.lemmas);
}

static Gap against_draw(Pair pair) {
    return transported(pair, true);
}

// A list may be a biased form of what the other side has drawn already.
Gap relate_lists(Pair pair) {
    size_t side = samples(pair.sides[1]);
    if (!samples(pair.sides[side]))
        return NO_GAP;
    GameSide other = pair.sides[!side];
    Terms values = values_listed(pair.sides[side]);
    size_t position = samples(other) ? SIZE_MAX : draw_among(other, values);
    if (position == SIZE_MAX || draw_among(pair.sides[side], values) != SIZE_MAX)
        return transported(pair, false);
    return pair_after_one(pair, !side, side_raise(pair.facts, other, position), against_draw);
}
