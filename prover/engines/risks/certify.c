// Turns a plan into steps. The solver joins them, with the trees and sums as unknown numbers.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "engines/risks/plan.h"

// What holds at a node of the plan. Each question gets only the parts that it needs.
typedef struct {
    RiskSearch *search;
    Term path;    // what the site knows, and the branches taken
    Term safe;    // no threat is real, and no sample so far was charged for
    Term counted; // the censuses
} Trail;

static Step prove_plan(Trail trail, const Plan *plan);

static Term everything(Trail trail) {
    return conjoined(trail.path, conjoined(trail.safe, trail.counted));
}

static Step conclude(Trail trail, const Plan *plan, Steps lemmas) {
    return derived(trail.search, everything(trail), TERM(AT_MOST, plan->tree, plan->bound), lemmas);
}

static Step prove_cases(Trail trail, const Plan *plan) {
    Steps lemmas = {0};
    for (size_t i = 0; i < 2; i++) {
        const Plan *part = plan->parts.items[i];
        Term holds = i ? TERM(NOT, plan->condition) : plan->condition;
        Trail side = trail;
        if (!term_is_long(plan->parts.items[1 - i]->tree, 1) || part->kind == PLAN_IMPOSSIBLE)
            side.path = conjoined(trail.path, holds);
        Step proof = prove_plan(side, part);
        if (!proof)
            return NULL;
        PUSH(lemmas, proof);
        if (part->kind != PLAN_IMPOSSIBLE && part->bound != plan->bound)
            PUSH(lemmas, derived(trail.search, side.path, TERM(AT_MOST, part->bound, plan->bound),
                                 NO_STEPS));
    }
    return conclude(trail, plan, lemmas);
}

// That the sum of `summand` is at most `each` for each index, plus the sizes of the pieces. The
// lemmas show that it is at most `each` outside them, and at most `each + 1` anywhere.
static Step prove_sum(Trail trail, const Plan *plan, Term summand, Term each, Steps lemmas) {
    Terms others = indicators_of(plan->pieces);
    Term given = everything(trail),
         most = TERM(ADD, each, term_make(ADD, others.count, others.items));
    Step pointwise = derived(trail.search, conjoined(given, draw_inside(plan->draw)),
                             TERM(AT_MOST, summand, most), lemmas);
    Steps sums = {0};
    PUSH(sums, sums_compared(given, plan->draw, summand, others, each, pointwise));
    PUSH(sums, derived(trail.search, trail.path, TERM(AT_MOST, plan->draw.low, plan->draw.high),
                       NO_STEPS));
    EACH_VALUE(piece, plan->pieces)
        PUSH(sums, piece.proof);
    Term total = TERM(ADD, TERM(MULTIPLY, draw_length(plan->draw), each), size_of(plan->pieces));
    return derived(trail.search, given, TERM(AT_MOST, draw_sum(plan->draw, summand), total), sums);
}

static Step prove_census(Trail trail, const Plan *plan) {
    RiskSearch *search = trail.search;
    Term bound = plan->condition, given = everything(trail);
    EACH_VALUE(any, plan->anything)
        bound = term_open(bound->args[0], 1, &any);
    Term summand = term_open(bound->args[0]->args[2], 1, &plan->draw.index);
    Step covered = derived(search, TERM(AND, trail.path, trail.safe, outside_of(plan->pieces)),
                           TERM(NOT, summand->args[0]), NO_STEPS);
    Step sum = prove_sum(trail, plan, summand, term_long(0), PREMISES(covered));
    Step fits =
        derived(search, trail.path, TERM(AT_MOST, size_of(plan->pieces), bound->args[1]), NO_STEPS);
    Step census = generalised(given, plan->condition, plan->anything,
                              derived(search, given, bound, PREMISES(sum, fits)));
    return census ? conclude(trail, plan, PREMISES(census, prove_plan(trail, plan->parts.items[0])))
                  : NULL;
}

static Step prove_average(Trail trail, const Plan *plan) {
    RiskSearch *search = trail.search;
    const Plan *rest = plan->parts.items[0];
    Trail lucky = {search, conjoined(trail.path, draw_inside(plan->draw)),
                   conjoined(trail.safe, outside_of(plan->pieces)), trail.counted};
    Term summand = average_at(plan->tree, plan->draw);
    Steps lemmas = STEPS(prove_plan(lucky, rest));
    if (!lemmas.count)
        return NULL;
    if (plan->pieces.count) {
        PUSH(lemmas, tree_at_most_one(search, summand));
        PUSH(lemmas, derived(search, trail.path, not_negative(rest->bound), NO_STEPS));
    }
    return average_bounded(search, everything(trail), plan->tree, rest->bound,
                           size_of(plan->pieces),
                           prove_sum(trail, plan, summand, rest->bound, lemmas));
}

static Step prove_mixture(Trail trail, const Plan *plan) {
    RiskSearch *search = trail.search;
    Multiples outcomes = mixture_parts(plan->tree);
    Term given = everything(trail);
    Step positive = derived(search, trail.path, not_negative(plan->shared), NO_STEPS);
    Steps lemmas = {0};
    for (size_t i = 0; i < outcomes.count; i++) {
        Multiple outcome = outcomes.items[i];
        const Plan *part = plan->parts.items[i];
        Term most = plus(plan->shared, !part);
        Step own = part ? prove_plan(trail, part) : tree_at_most_one(search, outcome.term);
        Step proof =
            derived(search, given, TERM(AT_MOST, outcome.term, most), PREMISES(own, positive));
        PUSH(lemmas,
             weighted_comparison(search, given, outcome.coefficient, outcome.term, most, proof));
    }
    return conclude(trail, plan, lemmas);
}

static Step prove_plan(Trail trail, const Plan *plan) {
    switch (plan->kind) {
    case PLAN_BUDGET:
        return derived(trail.search, term_truth(true), TERM(AT_MOST, plan->tree, plan->bound),
                       NO_STEPS);
    case PLAN_IMPOSSIBLE:
        return derived(trail.search, conjoined(trail.path, trail.safe), term_truth(false),
                       NO_STEPS);
    case PLAN_CASES: return prove_cases(trail, plan);
    case PLAN_CENSUS: return prove_census(trail, plan);
    case PLAN_AVERAGE: return prove_average(trail, plan);
    case PLAN_MIXTURE: return prove_mixture(trail, plan);
    }
    return NULL;
}

Step plan_proof(const Site *site, Term safe, Term counted, const Plan *plan) {
    return prove_plan((Trail){site->search, site->known, safe, counted}, plan);
}
