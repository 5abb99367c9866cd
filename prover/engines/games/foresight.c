#include "engines/games/foresight.h"

#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "program/commands.h"
#include "semantics/value.h"
#include "tactics/sums/parts.h"

enum {
    TRIALS = 64,
    MOST_RARE_HITS = 22,
    TYPICAL_SIZE = 200, // of a parameter that sets a range, or its bits
};

Bindings typical_parameters(const Game *games) {
    Bindings typical = {0};
    Term both = TERM(SEQUENCE, games[0].command, games[1].command);
    EACH_VALUE(parameter, variables_of(both, READS_PARAMETER))
        bindings_set(&typical, parameter, term_long(TYPICAL_COUNT));
    EACH_VALUE(sampling, subterms_of_kind(both, UNIFORM))
        EACH_VALUE(size, variables_of(sampling, READS_PARAMETER))
            bindings_set(&typical, size, term_long(TYPICAL_SIZE));
    return typical;
}

static Term random_below(Term length, uint64_t seed) {
    Term number = term_long(0), word = term_long(1L << 32);
    for (size_t bits = 0; bits < mpz_sizeinbase(mpq_numref(length->number), 2) + 32; bits += 32) {
        seed = hash_mix(seed, bits + 1);
        number = TERM(ADD, TERM(MULTIPLY, number, word), term_long((long)(seed >> 32)));
    }
    return TERM(MOD, number, length);
}

// False if a range has no value.
static bool draw_at_random(GameDraws draws, Term condition, size_t trial, Bindings *point) {
    for (size_t i = 0; i < draws.count; i++) {
        GameDraw draw = draws.items[i];
        if (!occurs(draw.index, condition))
            continue;
        Term low = value_of(NULL, draw.low, *point);
        Term length = value_of(NULL, draw_size(draw), *point);
        if (!low || !length)
            return false;
        uint64_t seed = hash_mix(hash_mix(1, trial + 1), i + 1);
        bindings_set(point, draw.index, TERM(ADD, low, random_below(length, seed)));
    }
    return true;
}

static Term rare_among(const Pair *pair, GameDraws more, Term condition) {
    GameDraws draws = {0};
    PUSH_ALL(draws, pair->drawn);
    PUSH_ALL(draws, more);
    Bindings point = bindings_joined(pair->typical, (Bindings){0});
    bool is_random = false;
    EACH_VALUE(draw, draws)
        is_random |= occurs(draw.index, condition);
    size_t hits[2] = {0};
    for (size_t trial = 0; is_random && trial < TRIALS; trial++) {
        Term truth = draw_at_random(draws, condition, trial, &point)
                         ? value_of(NULL, condition, point)
                         : NULL;
        if (!truth)
            return NULL;
        hits[truth->kind == TRUTH]++;
    }
    if (!is_random || (hits[0] > MOST_RARE_HITS && hits[1] > MOST_RARE_HITS))
        return NULL;
    return hits[1] < hits[0] ? condition : TERM(NOT, condition);
}

Term rare_case(const Pair *pair, Term condition) {
    GameDraws open = {0};
    PUSH_ALL(open, pair->sides[0].draws);
    PUSH_ALL(open, pair->sides[1].draws);
    return rare_among(pair, open, condition);
}

static bool is_sampling(Term term) {
    return term->kind == UNIFORM || term->kind == SAMPLE;
}

// Where nothing else tells, the branch that samples shows more.
static bool likely_holds(const Pair *pair, const Sketch *sketch, Term statement, Term guard) {
    Term rare = rare_among(pair, sketch->draws, guard);
    if (rare)
        return rare != guard;
    if (statement->kind == WHILE)
        return true;
    if (is_decided(pair->facts, guard))
        return holds(pair->facts, guard);
    return subterms_where(statement->args[1], is_sampling).count ||
           !subterms_where(statement->args[2], is_sampling).count;
}

// A sampling from a list counts as a draw of a position in it.
static Term future_draw(const Pair *pair, Sketch *sketch, Term sampling) {
    Terms *pool = CONTEXT_LOCAL(pair->hop->context, Terms);
    size_t number = 2 * sketch->draws.count + (sketch->side.point->course->bad_sign > 0);
    while (pool->count <= number)
        PUSH(*pool, fresh_variable(&pair->hop->context->source->scope, "future", SORT_INTEGER));
    GameDraw draw = {pool->items[number], term_long(0), term_long((long)(sampling->count / 2) - 1),
                     sampling->args[0]};
    if (sampling->kind == UNIFORM) {
        draw.low = side_read(sketch->side, sampling->args[1]);
        draw.high = side_read(sketch->side, sampling->args[2]);
    }
    PUSH(sketch->draws, draw);
    return draw.index;
}

// Until the end, or a second arrival at `last`.
static Sketch sketch_until(const Pair *pair, GameSide side, const Vertex *last) {
    Sketch sketch = {side, .seen = terms_copy(side.values)};
    for (size_t i = side.carried; i < side.draws.count; i++)
        PUSH(sketch.draws, side.draws.items[i]);
    Map entered = {0};
    const Vertex *vertex = side.point->vertex;
    while (vertex->command && !(vertex == last && map_get(&entered, vertex->number + 1))) {
        Term statement = vertex->command;
        const Vertex *next = vertex->next;
        if (is_write(statement)) {
            Term value = statement->kind == ASSIGN ? side_read(sketch.side, statement->args[1])
                                                   : future_draw(pair, &sketch, statement);
            sketch.side = side_assign(sketch.side, statement->args[0], value);
            PUSH(sketch.seen, value);
        } else if (statement->kind != SKIP && !map_get(&entered, vertex->number + 1)) {
            Term guard = side_read(sketch.side, statement->args[0]);
            bool taken = vertex == last || likely_holds(pair, &sketch, statement, guard);
            next = vertex->blocks[!taken] ? vertex->blocks[!taken] : next;
            PUSH(sketch.seen, guard);
            if (statement->kind == WHILE)
                map_put(&entered, vertex->number + 1, vertex);
        }
        vertex = next;
    }
    PUSH(sketch.seen, side_read(sketch.side, side.point->course->game.event));
    map_clear(&entered);
    return sketch;
}

Sketch sketch_rest(const Pair *pair, GameSide side) {
    return sketch_until(pair, side, NULL);
}

Sketch sketch_round(const Pair *pair, GameSide side) {
    return sketch_until(pair, side, side.point->vertex);
}

typedef struct {
    const Pair *pair;
    GameDraws draws;
} Prospect;

static Term visit_likely(Term term, void *context) {
    const Prospect *outlook = context;
    Term rare = is_choice(term) && !term->loose
                    ? rare_among(outlook->pair, outlook->draws, term->args[0])
                    : NULL;
    return rare ? term_walk(term->args[rare == term->args[0] ? 2 : 1], visit_likely, context)
                : NULL;
}

bool reads_plainly(Term term, Term variable) {
    return term == variable ||
           (!is_lookup(term) && occurs(variable, term) &&
            SOME(argument, term_arguments(term), reads_plainly(argument, variable)));
}

static GameDraws plain_draws(GameDraws draws, Term term) {
    GameDraws found = {0};
    EACH_VALUE(draw, draws)
        if (reads_plainly(term, draw.index))
            PUSH(found, draw);
    return found;
}

// The calls that show a draw to the adversary, the inner ones first.
static Terms disclosures(const Pair *pair, const Sketch *sketch) {
    Terms calls = {0};
    EACH_VALUE(seen, sketch->seen) {
        Term likely = normalise(term_walk(seen, visit_likely, &(Prospect){pair, sketch->draws}));
        EACH_VALUE(call, subterms_of_kind(likely, CALL))
            if (plain_draws(sketch->draws, term_make(ADD, call->count, call->args)).count)
                terms_include(&calls, call);
    }
    for (size_t i = 1; i < calls.count; i++)
        for (Term *at = &calls.items[i];
             at != calls.items &&
             nesting_of(at[-1], CALL, HAS_FUNCTION) > nesting_of(*at, CALL, HAS_FUNCTION);
             at--) {
            Term later = at[-1];
            at[-1] = *at;
            *at = later;
        }
    return calls;
}

// The links so far, and the draws that are still free.
typedef struct {
    LIST(Link) links;
    GameDraws free[2];
} Matching;

static void take(GameDraws *free, GameDraws taken) {
    GameDraws left = {0};
    EACH_VALUE(draw, *free) {
        bool is_taken = false;
        EACH_VALUE(other, taken)
            is_taken |= other.index == draw.index;
        if (!is_taken)
            PUSH(left, draw);
    }
    *free = left;
}

static void add_link(Matching *matching, Link link) {
    PUSH(matching->links, link);
    for (size_t i = 0; i < 2; i++)
        take(&matching->free[i], (GameDraws){&link.draws[i], 1, 0});
}

static bool same_length(GameDraw a, GameDraw b) {
    return draw_size(a) == draw_size(b);
}

// The latest draws of one length make the terms equal, or else the latest of all.
static void link_terms(Matching *matching, Term a, Term b) {
    GameDraws left = plain_draws(matching->free[0], a), right = plain_draws(matching->free[1], b);
    if (!left.count || !right.count)
        return;
    Link link = {{left.items[left.count - 1], right.items[right.count - 1]}, {a, b}, false};
    EACH_VALUE(first, left)
        EACH_VALUE(second, right)
            if (same_length(first, second))
                link = (Link){{first, second}, {a, b}, false};
    add_link(matching, link);
}

static void link_calls(Matching *matching, Terms left, Terms right) {
    EACH_VALUE(call, left)
        EACH(other, right) {
            if (!*other || (*other)->symbol != call->symbol)
                continue;
            for (size_t i = 0; i < call->count; i++)
                link_terms(matching, call->args[i], (*other)->args[i]);
            *other = NULL;
            break;
        }
}

static void link_coins(Matching *matching, Term coin) {
    EACH_VALUE(first, matching->free[0])
        EACH_VALUE(second, matching->free[1])
            if (first.target == coin && second.target == coin) {
                Term opposite = term_minus(TERM(ADD, second.low, second.high), second.index);
                add_link(matching, (Link){{first, second}, {first.index, opposite}, false});
                return;
            }
}

// Open draws that nothing tells apart: those into one variable first, and then in their order.
static void link_leftovers(Matching *matching, const Pair *pair, bool by_name) {
    EACH_VALUE(first, matching->free[0])
        EACH_VALUE(second, matching->free[1]) {
            bool is_alike = by_name ? first.target == second.target : same_length(first, second);
            if (is_alike && side_needs(pair->sides[0], first.index) != SIZE_MAX &&
                side_needs(pair->sides[1], second.index) != SIZE_MAX) {
                add_link(matching, (Link){{first, second}, {first.index, second.index}, false});
                break;
            }
        }
}

// Variables of one name that are live on both sides should stay equal.
static void link_namesakes(Matching *matching, const Pair *pair) {
    const GameSide *sides = pair->sides;
    EACH_VALUE(variable, sides[0].point->course->graph.variables) {
        bool is_live = variable->sort != SORT_ARRAY;
        for (size_t i = 0; i < 2; i++)
            is_live &=
                variable_is_live(&sides[i].point->course->graph, sides[i].point->vertex, variable);
        if (is_live)
            link_terms(matching, side_read(sides[0], variable), side_read(sides[1], variable));
    }
}

Link link_for(const Pair *pair, size_t side, size_t position) {
    Sketch sketches[] = {sketch_rest(pair, pair->sides[0]), sketch_rest(pair, pair->sides[1])};
    Matching matching = {.free = {sketches[0].draws, sketches[1].draws}};
    link_coins(&matching, pair->hop->coin);
    link_calls(&matching, disclosures(pair, &sketches[0]), disclosures(pair, &sketches[1]));
    link_namesakes(&matching, pair);
    link_leftovers(&matching, pair, true);
    link_leftovers(&matching, pair, false);
    EACH_VALUE(link, matching.links) {
        if (link.draws[side].index != pair->sides[side].draws.items[position].index)
            continue;
        for (size_t i = 0; i < 2; i++)
            EACH_VALUE(draw, sketches[i].draws)
                link.reads_future |= occurs(draw.index, link.terms[i]) &&
                                     side_needs(pair->sides[i], draw.index) == SIZE_MAX;
        return link;
    }
    return (Link){0};
}
