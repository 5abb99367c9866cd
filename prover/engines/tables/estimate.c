#include "engines/tables/estimate.h"

#include "algebra/literal.h"
#include "solver/solver.h"

#include <math.h>

enum {
    SPARE_BITS = 44,      // of the first precision, beyond the size of the bound that is wanted
    CLOSE_BITS = 30,      // bounds are close if they agree in this many bits, at the least effort
    NEGLECTED_BITS = 32,  // states that are this much less likely than the bound are left at first
    MAX_CLOSE_BITS = 400, // of an open table that does not decide, at the least effort
    MAX_BITS = 100000,
};

// An integer that bounds the post in every state, as an open table needs for an upper bound.
static Term post_limit(Context *context, const Chain *chain) {
    Term post = chain->flow->end->command;
    Term limit = highest_outcome(chain);
    bool bounded = term_is_indicator(post) ||
                   solver_prove(context, term_truth(true), TERM(AT_MOST, post, limit));
    return bounded ? limit : NULL;
}

static bool are_close(const Chain *chain, const Term *a, const Term *b, unsigned effort) {
    long bits = CLOSE_BITS << 2 * effort;
    for (size_t i = 0; i < chain->roots.count; i++) {
        Term gap = term_minus(a[i], b[i]);
        if (mpq_sgn(gap->number) &&
            literal_magnitude(gap, 2) + bits > literal_magnitude(TERM(MAX, a[i], b[i]), 2))
            return false;
    }
    return true;
}

// False, with the estimate as it was, if the work is too little.
static bool estimate_at(Context *context, PretermGoal goal, Study *study, long bits, size_t work,
                        RoundedBounds *estimate) {
    const Chain *chain = study->chain;
    bool closed = study->state == CHAIN_CLOSED;
    bool upwards = goal.relation == AT_MOST;
    Term limit = closed ? highest_outcome(chain) : post_limit(context, chain);
    RoundingGrid precision = {goal.relation, power_of_two(bits), highest_outcome(chain)};
    Budget budget = {work, WORK_TABLES};
    Values column;
    if ((upwards && !limit) || !study_prepare(study) ||
        !values_rounded(&column, chain, &study->order, precision, &budget))
        return false;
    values_clear(&estimate->column);
    *estimate = (RoundedBounds){OUTLOOK_VAGUE, precision, column,
                                root_values(chain, &column, precision.scale), NULL};
    Term *wanted = wanted_values(chain, goal.wanted);
    Kind better = upwards ? LESS : GREATER;
    if (wanted && count_related(chain, estimate->own, better, wanted) == chain->roots.count) {
        estimate->outlook = OUTLOOK_DECIDED;
        return true;
    }
    precision.relation = upwards ? AT_LEAST : AT_MOST;
    if (!limit || !values_rounded(&column, chain, &study->order, precision, &budget))
        return true;
    estimate->opposite = root_values(chain, &column, precision.scale);
    values_clear(&column);
    bool close = are_close(chain, estimate->own, estimate->opposite, goal.wanted ? 0 : goal.effort);
    if (wanted ? count_related(chain, wanted, better, estimate->opposite) > 0 : close && closed)
        estimate->outlook = OUTLOOK_DECIDED;
    else if (close)
        estimate->outlook = OUTLOOK_CLOSE;
    return true;
}

// How many bits below 1 the least bound that is wanted lies.
static long wanted_bits(const Chain *chain, PretermGoal goal) {
    Term *wanted = wanted_values(chain, goal.wanted);
    Term least = wanted ? extreme_value(chain, wanted, MIN) : term_long(1);
    long exponent = mpq_sgn(least->number) > 0 ? literal_magnitude(least, 2) : 0;
    return exponent < 0 && exponent > -MAX_BITS ? -exponent : 0;
}

void estimate_closed(Context *context, PretermGoal goal, Study *study, size_t work,
                     RoundedBounds *estimate) {
    long bits = wanted_bits(study->chain, goal) + SPARE_BITS;
    estimate->outlook = OUTLOOK_NONE;
    for (long more = 0; more <= 2048 && estimate->outlook != OUTLOOK_DECIDED; more = 8 * more + 32)
        if (!estimate_at(context, goal, study, bits + more, work, estimate))
            return;
}

// Too little, if anything, since runs that come back are not counted.
static double unexplored_mass(const Chain *chain) {
    double mass = 0;
    for (size_t i = chain->queue_start; i < chain->queue.count; i++)
        mass += chain->masses.items[chain->queue.items[i]];
    return mass / (double)LARGER(chain->roots.count, 1U);
}

bool masses_are_known(const Chain *chain) {
    double ended = 0;
    EACH_VALUE(node, chain->places[0].nodes)
        ended += chain->masses.items[node];
    return unexplored_mass(chain) + ended / (double)LARGER(chain->roots.count, 1U) > 0.99;
}

// Where runs escape for ever, the bounds converge without meeting.
static bool has_stalled(const Chain *chain, PretermGoal goal, const RoundedBounds *before,
                        const RoundedBounds *now) {
    if (!before->outlook || now->outlook != OUTLOOK_VAGUE)
        return false;
    const Term *lower = goal.relation == AT_MOST ? now->opposite : now->own;
    const Term *wanted = wanted_values(chain, goal.wanted);
    return lower && mpq_sgn(extreme_value(chain, lower, MAX)->number) &&
           are_close(chain, before->own, now->own, goal.effort) &&
           (!now->opposite || !before->opposite ||
            are_close(chain, before->opposite, now->opposite, goal.effort)) &&
           !(wanted && are_close(chain, wanted, now->own, 0));
}

// Whether the last round took the bound a good part of the way to what is wanted.
static bool is_gaining(const Chain *chain, PretermGoal goal, const RoundedBounds *before,
                       const RoundedBounds *now) {
    const Term *wanted = before->outlook && now->outlook ? wanted_values(chain, goal.wanted) : NULL;
    for (size_t i = 0; wanted && i < chain->roots.count; i++) {
        Term gain = TERM(ABS, term_minus(now->own[i], before->own[i]));
        Term rest = TERM(ABS, term_minus(now->own[i], wanted[i]));
        if (TERM(GREATER, TERM(MULTIPLY, term_long(4), gain), rest)->kind == TRUTH)
            return true;
    }
    return false;
}

// Lowers the threshold until the table has grown by half, or the work is spent.
static void grow(Context *context, Study *study, size_t work, long base, long *depth) {
    const Chain *chain = study->chain;
    size_t enough = chain->nodes.count + chain->nodes.count / 2;
    size_t allowed = 4 * study->explored < work ? 4 * study->explored : work;
    do {
        if (chain->queue_start == chain->queue.count && *depth < MAX_BITS)
            *depth += *depth / 2;
        study_explore(context, study, allowed, ldexp(1, (int)-(base + *depth)));
    } while (study->state == CHAIN_OPEN && study->explored < allowed &&
             chain->nodes.count < enough);
}

void estimate_open(Context *context, PretermGoal goal, Study *study, size_t work,
                   RoundedBounds *estimate) {
    const Chain *chain = study->chain;
    long base = wanted_bits(chain, goal);
    long depth = NEGLECTED_BITS;
    int stalls = 0;
    long bits = SPARE_BITS + (CLOSE_BITS << 2 * (goal.wanted ? 0 : goal.effort));
    while (study->state == CHAIN_OPEN || study->state == CHAIN_TOO_BIG) {
        RoundedBounds before = *estimate;
        bool hopeless = study->state != CHAIN_OPEN || unexplored_mass(chain) > 0.999;
        if (hopeless || !estimate_at(context, goal, study, base + bits, 8 * work, estimate))
            estimate->outlook = OUTLOOK_NONE;
        if (work < 2 * MODEST_SEARCH && study->explored >= work / 2 &&
            is_gaining(chain, goal, &before, estimate))
            work *= 4;
        // A round may have changed nothing because it neglected all that matters.
        stalls = has_stalled(chain, goal, &before, estimate) ? stalls + 1 : 0;
        if (study->explored >= work / 2 || estimate->outlook == OUTLOOK_DECIDED ||
            (estimate->outlook == OUTLOOK_CLOSE && !goal.wanted) ||
            stalls > (chain->neglected.count ? 1 : 0))
            return;
        if (estimate->outlook == OUTLOOK_CLOSE)
            bits *= 2;
        if (bits > MAX_CLOSE_BITS << 2 * goal.effort) // the claim is most likely tight
            return;
        if (stalls)
            depth = MAX_BITS;
        grow(context, study, work / 2, base, &depth);
    }
    estimate->outlook = OUTLOOK_NONE;
}
