#include "engines/games/side.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/inequalities.h"
#include "engines/games/uniform.h"
#include "tactics/sums/sum.h"

Term draw_size(GameDraw draw) {
    return plus(term_minus(draw.high, draw.low), 1);
}

static Terms variables_at(GameSide side) {
    return side.point->course->graph.variables;
}

GameSide side_at_entry(const Course *course) {
    return (GameSide){course->entry, course->graph.variables, .carried = 0};
}

Term side_read(GameSide side, Term term) {
    return substitute(term, side.values.count, variables_at(side).items, side.values.items);
}

Term side_weight(GameSide side) {
    Terms factors = {0};
    EACH_VALUE(draw, side.draws)
        PUSH(factors, TERM(DIVIDE, term_long(1), draw_size(draw)));
    return term_collect(MULTIPLY, &factors);
}

static Term summed(GameDraw draw, Term summand) {
    return sum_term(draw.index, draw.low, draw.high, summand);
}

Term side_sum(GameSide side, size_t depth) {
    if (depth >= side.draws.count)
        return side_read(side, point_value(side.point));
    return summed(side.draws.items[depth], side_sum(side, depth + 1));
}

Term side_value(GameSide side) {
    Term sum = side_sum(side, 0);
    return side.draws.count ? TERM(MULTIPLY, side_weight(side), sum) : sum;
}

GameSide side_assign(GameSide side, Term variable, Term value) {
    side.values = terms_copy(side.values);
    for (size_t i = 0; i < side.values.count; i++)
        if (variables_at(side).items[i] == variable)
            side.values.items[i] = value;
    return side;
}

size_t side_needs(GameSide side, Term term) {
    for (size_t i = side.draws.count; i-- > 0;)
        if (occurs(side.draws.items[i].index, term))
            return i;
    return SIZE_MAX;
}

GameSide side_drawn(GameSide side, Term value) {
    side.values = terms_copy(side.values);
    EACH(held, side.values)
        *held = substitute_one(*held, side.draws.items[0].index, value);
    side.draws.items++;
    side.draws.count--;
    return side;
}

Step side_instance(Facts *facts, GameSide side, Step general, Steps uses) {
    Claim claim = general->claim;
    Term conclusion = claim.alternatives.items[0];
    Terms read = state_variables(TERM(AND, conjunction(claim.hypotheses), conclusion));
    Bindings values = {0};
    for (size_t i = 0; i < side.values.count; i++) {
        Term variable = variables_at(side).items[i];
        if (side.values.items[i] != variable && terms_contain(read, variable))
            PUSH(values, (Binding){variable, side.values.items[i]});
    }
    Steps all = STEPS(general);
    PUSH_ALL(all, uses);
    Term given = claim.hypotheses.count ? facts->given : term_truth(true);
    return rule_instance(claim_implication(given, side_read(side, conclusion)), all, values);
}

static Term total_of(Multiples multiples) {
    Terms summands = {0};
    EACH_VALUE(multiple, multiples)
        PUSH(summands, TERM(MULTIPLY, multiple.coefficient, multiple.term));
    return term_collect(ADD, &summands);
}

// `pointwise` shows that the sum from `depth` on is the total of the parts. Concludes the same of
// the value, with each part summed and weighted likewise.
static Step lifted(Facts *facts, GameSide side, size_t depth, Multiples parts, Step pointwise) {
    Multiples sums = {0};
    PUSH_ALL(sums, parts);
    while (depth--) {
        GameDraw draw = side.draws.items[depth];
        Multiples gap = {0};
        PUSH(gap, (Multiple){term_long(1), side_sum(side, depth)});
        EACH(part, sums) {
            part->term = summed(draw, part->term);
            PUSH(gap, (Multiple){TERM(NEGATE, part->coefficient), part->term});
        }
        Term full = TERM(AT_MOST, draw.low, plus(draw.high, 1));
        pointwise =
            rule_sum(under(facts, TERM(EQUAL, gap.items[0].term, total_of(sums))),
                     STEPS(pointwise, evidence_for(facts, full)), draw.index, term_long(0), gap);
    }
    Term weight = side_weight(side), hole = placeholder(facts, 0, SORT_REAL);
    if (weight->kind == NUMBER)
        return pointwise;
    Term equal = TERM(EQUAL, side_value(side), TERM(MULTIPLY, weight, total_of(sums)));
    return rule_congruence(under(facts, equal), STEPS(pointwise), TERM(MULTIPLY, weight, hole),
                           CHANGES({hole, side_sum(side, 0), total_of(sums)}));
}

// `first` starts at `side`, and `second` where that ends.
static Move followed(Facts *facts, GameSide side, Move first, Move second) {
    if (!first.proof || !second.proof)
        return (Move){second.side, first.proof ? first.proof : second.proof};
    Term hole = placeholder(facts, 0, SORT_REAL), from = side_value(side);
    Term to = side_value(second.side);
    return (Move){second.side,
                  rule_congruence(under(facts, TERM(EQUAL, from, to)),
                                  STEPS(first.proof, second.proof), TERM(EQUAL, from, hole),
                                  CHANGES({hole, side_value(first.side), to}))};
}

Move side_branch(Facts *facts, GameSide side, bool taken, Step guard) {
    GameSide next = side;
    next.point = point_branch(side.point, taken);
    size_t depth = side.draws.count;
    Step chosen = side_instance(facts, side, point_choice(side.point, taken), STEPS(guard));
    return (Move){
        next, lifted(facts, side, depth, MULTIPLES({term_long(1), side_sum(next, depth)}), chosen)};
}

Move side_pass_loop(Facts *facts, GameSide side) {
    Step idle = point_is_idle(side.point);
    GameSide next = side;
    next.point = side.point->next;
    size_t depth = side.draws.count;
    if (!idle)
        return (Move){0};
    return (Move){next, lifted(facts, side, depth, MULTIPLES({term_long(1), side_sum(next, depth)}),
                               side_instance(facts, side, idle, NO_STEPS))};
}

// The same situation gets the same variable, so that the facts can reuse their answers.
static Term index_for(Facts *facts, GameSide side, Term target) {
    Map *known = CONTEXT_LOCAL(facts->context, Map);
    uint64_t key = hash_mix(hash_mix(facts->given->id, (uintptr_t)side.point->vertex), target->id);
    EACH_VALUE(value, side.values)
        key = hash_mix(key, value->id);
    EACH_VALUE(draw, side.draws)
        key = hash_mix(key, draw.index->id);
    if (!map_get(known, key | 1))
        map_put(known, key | 1, fresh_like(&facts->context->source->scope, "drawn", target));
    return map_get(known, key | 1);
}

// The move has no point if the sampling cannot become an open draw.
static Move draw_lazily(Facts *facts, GameSide side) {
    Uniformity uniform = uniformity_at(facts, side);
    if (!uniform.mean)
        return (Move){0};
    Term target = side.point->vertex->command->args[0];
    GameDraw draw = {index_for(facts, side, target), uniform.low, uniform.high, target};
    Term inhabited = TERM(AT_MOST, draw.low, draw.high);
    if (side_needs(side, inhabited) != SIZE_MAX || !holds(facts, inhabited))
        return (Move){0};
    GameSide next = side_assign(side, target, draw.index);
    next.point = uniform.next;
    next.draws = (GameDraws){0};
    PUSH_ALL(next.draws, side.draws);
    PUSH(next.draws, draw);
    size_t depth = side.draws.count;
    Multiple mean = {TERM(DIVIDE, term_long(1), draw_size(draw)), side_sum(next, depth)};
    return (Move){next, lifted(facts, side, depth, MULTIPLES(mean), uniform.mean)};
}

static Move branch_if_decided(Facts *facts, GameSide side) {
    Term guard = side_read(side, point_guard(side.point));
    Step yes = holds(facts, guard), no = yes ? NULL : holds(facts, TERM(NOT, guard));
    return yes || no ? side_branch(facts, side, yes, yes ? yes : no) : (Move){0};
}

static Move pass_assignment(GameSide side) {
    Term statement = side.point->vertex->command;
    if (statement->kind == ASSIGN)
        side = side_assign(side, statement->args[0], side_read(side, statement->args[1]));
    side.point = side.point->next;
    return (Move){side, NULL};
}

static Move step_once(Facts *facts, GameSide side) {
    switch (side.point->kind) {
    case POINT_ASSIGNMENT: return pass_assignment(side);
    case POINT_SAMPLING: return draw_lazily(facts, side);
    case POINT_BRANCH: return branch_if_decided(facts, side);
    case POINT_END:
    case POINT_LOOP:
    case POINT_HYPOTHESIS: break;
    }
    return (Move){0};
}

Move side_advance(Facts *facts, GameSide side) {
    Move all = {side, NULL};
    for (Move next; (next = step_once(facts, all.side)).side.point;)
        all = followed(facts, side, all, next);
    return all;
}

Move side_raise(Facts *facts, GameSide side, size_t position) {
    Move all = {side, NULL};
    while (position--) {
        GameSide next = all.side;
        next.draws = (GameDraws){0};
        for (size_t i = 0; i < all.side.draws.count; i++)
            PUSH(next.draws, all.side.draws.items[i + (i == position) - (i == position + 1)]);
        Term nested = side_sum(all.side, position), swapped = side_sum(next, position);
        Step exchanged = rule_exchange(
            claim_implication(term_truth(true), TERM(EQUAL, nested, swapped)), NO_STEPS, nested);
        Step proof =
            lifted(facts, all.side, position, MULTIPLES({term_long(1), swapped}), exchanged);
        all = followed(facts, side, all, (Move){next, proof});
    }
    return all;
}

Move side_restate(Facts *facts, GameSide side, Terms values, Steps equal) {
    GameSide next = side, pattern = side;
    next.values = values;
    pattern.values = terms_copy(side.values);
    Changes changes = {0};
    for (size_t i = 0; i < values.count; i++) {
        if (normalise(values.items[i]) == normalise(side.values.items[i]))
            continue;
        pattern.values.items[i] = placeholder(facts, changes.count, SORT_INTEGER);
        PUSH(changes, (Change){pattern.values.items[i], side.values.items[i], values.items[i]});
    }
    if (!changes.count)
        return (Move){next, NULL};
    Term same = TERM(EQUAL, side_value(side), side_value(next));
    return (Move){next, rule_congruence(under(facts, same), equal, side_value(pattern), changes)};
}

GameSide side_outcome(GameSide side, size_t outcome) {
    const Term *args = side.point->vertex->command->args;
    side = side_assign(side, args[0], side_read(side, args[2 * outcome + 2]));
    side.point = side.point->next;
    return side;
}

Step side_mean(Facts *facts, GameSide side) {
    Term sampling = side.point->vertex->command;
    size_t depth = side.draws.count;
    Multiples outcomes = {0};
    for (size_t i = 0; i < sampling->count / 2; i++)
        PUSH(outcomes, (Multiple){side_read(side, sampling->args[2 * i + 1]),
                                  side_sum(side_outcome(side, i), depth)});
    return lifted(facts, side, depth, outcomes,
                  side_instance(facts, side, point_mean(side.point), NO_STEPS));
}
