// Columns of integers: bounds in fixed point, and ranks.
#include "engines/tables/system.h"
#include "engines/tables/values.h"

Values values_new(const Order *order, bool fractions) {
    size_t count = order->count;
    Values values = {count, integers_new(count), fractions ? integers_new(count) : NULL,
                     allocate(count + 1, sizeof(bool)), false};
    for (size_t i = 0; i < order->checkpoints.count; i++)
        values.listed[order->checkpoints.items[i]] = true;
    return values;
}

void values_clear(Values *values) {
    integers_release(values->numerators, values->count);
    integers_release(values->denominators, values->count);
    release(values->listed);
    *values = (Values){0};
}

typedef struct {
    const Chain *chain;
    Order *order;
    Values *values;
    RoundingGrid precision;
    bool upwards;
    Term most; // the limit in units, or NULL
} Rounder;

// The weighted sum over the node's edges to positions before `end`, rounded outwards.
static void average(const Rounder *rounder, uint32_t node, uint32_t end, mpz_ptr sum) {
    const Chain *chain = rounder->chain;
    mpz_set_ui(sum, 0);
    EACH_VALUE(edge, node_edges(chain, node))
        if (rounder->order->positions[edge.to] < end)
            mpz_addmul(sum, chain->weights.items[edge.weight].numerator,
                       rounder->values->numerators[edge.to]);
    if (mpz_sgn(sum))
        (rounder->upwards ? mpz_cdiv_q : mpz_fdiv_q)(sum, sum, node_denominator(chain, node));
}

static void round_node(const Rounder *rounder, uint32_t node) {
    mpz_ptr value = rounder->values->numerators[node];
    Term outcome = node_outcome(rounder->chain, node);
    if (outcome) {
        mpz_mul(value, mpq_numref(outcome->number), mpq_numref(rounder->precision.scale->number));
        (rounder->upwards ? mpz_cdiv_q : mpz_fdiv_q)(value, value, mpq_denref(outcome->number));
    } else if (rounder->chain->nodes.items[node].first != UNEXPLORED) {
        average(rounder, node, UINT32_MAX, value);
        if (!rounder->upwards && mpz_sgn(value))
            mpz_sub_ui(value, value, 1);
    } else if (rounder->upwards) {
        mpz_set(value, mpq_numref(rounder->most->number));
    }
}

// Shifting the right side by the solver's error makes the error fall on the safe side.
static bool round_component(const Rounder *rounder, Component *component, Budget *budget) {
    const uint32_t *nodes = rounder->order->nodes + component->first;
    uint32_t size = component->end - component->first;
    mpz_t *unknowns = integers_new(size);
    bool all_zero = true;
    for (uint32_t i = 0; i < size; i++) {
        average(rounder, nodes[i], component->first, unknowns[i]);
        all_zero &= !mpz_sgn(unknowns[i]);
        if (rounder->upwards)
            mpz_add_ui(unknowns[i], unknowns[i], SYSTEM_ERROR);
        else
            mpz_sub_ui(unknowns[i], unknowns[i], SYSTEM_ERROR + 1);
    }
    bool solved =
        all_zero ||
        system_solve_nearly(system_of(rounder->chain, rounder->order, component), unknowns, budget);
    system_done(component);
    for (uint32_t i = 0; i < size; i++) {
        mpz_ptr value = rounder->values->numerators[nodes[i]];
        if (!all_zero && mpz_sgn(unknowns[i]) > 0)
            mpz_swap(value, unknowns[i]);
        if (rounder->most && mpz_cmp(value, mpq_numref(rounder->most->number)) > 0)
            mpz_set(value, mpq_numref(rounder->most->number));
        rounder->values->listed[nodes[i]] = true;
    }
    integers_release(unknowns, size);
    return solved;
}

bool values_rounded(Values *values, const Chain *chain, Order *order, RoundingGrid precision,
                    Budget *budget) {
    *values = values_new(order, false);
    Rounder rounder = {chain, order, values, precision, precision.relation == AT_MOST, NULL};
    if (precision.limit)
        rounder.most = TERM(MULTIPLY, precision.limit, precision.scale);
    size_t edge_work = 3 + mpz_size(mpq_numref(precision.scale->number)) / 2;
    bool solved = budget_spend(budget, (chain->edges.count + order->count) * edge_work);
    for (uint32_t at = 0, cycle = 0; solved && at < order->count;) {
        if (cycle < order->cycles.count && order->cycles.items[cycle].first == at) {
            solved = round_component(&rounder, &order->cycles.items[cycle], budget);
            at = order->cycles.items[cycle++].end;
        } else {
            round_node(&rounder, order->nodes[at++]);
        }
    }
    if (!solved)
        values_clear(values);
    return solved;
}

typedef struct {
    const Chain *chain;
    Order *order;
    Values *ranks;
    mpz_srcptr step;
    bool *has_value; // by node: whether it can reach an end where the post is not 0
} Ranker;

// Sets `base` to the highest rank after the nodes at these positions. Returns whether they can
// reach a value.
static bool highest_successor(const Ranker *ranker, uint32_t first, uint32_t end, mpz_ptr base) {
    bool has_value = false;
    for (uint32_t at = first; at < end; at++) {
        uint32_t node = ranker->order->nodes[at];
        Term outcome = node_outcome(ranker->chain, node);
        has_value |= outcome && mpq_sgn(outcome->number);
        EACH_VALUE(edge, node_edges(ranker->chain, node)) {
            has_value |= ranker->has_value[edge.to];
            if (mpz_cmp(ranker->ranks->numerators[edge.to], base) > 0)
                mpz_set(base, ranker->ranks->numerators[edge.to]);
        }
    }
    return has_value;
}

// The rank grows by a multiple of the expected number of steps within the component.
static bool rank_component(const Ranker *ranker, Component *component, Budget *budget) {
    const uint32_t *nodes = ranker->order->nodes + component->first;
    uint32_t size = component->end - component->first;
    mpz_t *steps = integers_new(size + 1);
    mpz_ptr base = steps[size];
    bool has_value = highest_successor(ranker, component->first, component->end, base);
    for (uint32_t i = 0; has_value && i < size; i++)
        mpz_set_ui(steps[i], SYSTEM_ERROR + 1);
    bool solved =
        !has_value ||
        system_solve_nearly(system_of(ranker->chain, ranker->order, component), steps, budget);
    system_done(component);
    ranker->ranks->has_traps |= !has_value;
    for (uint32_t i = 0; i < size; i++) {
        mpz_set(ranker->ranks->numerators[nodes[i]], base);
        mpz_addmul(ranker->ranks->numerators[nodes[i]], steps[i], ranker->step);
        ranker->ranks->listed[nodes[i]] = true;
        ranker->has_value[nodes[i]] = has_value;
    }
    integers_release(steps, size + 1);
    return solved;
}

bool values_rank(Values *ranks, const Chain *chain, Order *order, mpz_srcptr step, Budget *budget) {
    *ranks = (Values){0};
    if (!order->cycles.count && !order->checkpoints.count)
        return true;
    *ranks = values_new(order, false);
    Ranker ranker = {chain, order, ranks, step, allocate(order->count, sizeof(bool))};
    bool solved = true;
    for (uint32_t at = 0, cycle = 0; solved && at < order->count;) {
        if (cycle < order->cycles.count && order->cycles.items[cycle].first == at) {
            solved = rank_component(&ranker, &order->cycles.items[cycle], budget);
            at = order->cycles.items[cycle++].end;
            continue;
        }
        uint32_t node = order->nodes[at];
        ranker.has_value[node] = highest_successor(&ranker, at, at + 1, ranks->numerators[node]);
        mpz_add(ranks->numerators[node], ranks->numerators[node], step);
        at++;
    }
    release(ranker.has_value);
    if (!solved)
        values_clear(ranks);
    return solved;
}
