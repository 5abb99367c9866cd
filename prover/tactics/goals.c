#include "tactics/goals.h"

#include "algebra/normal.h"
#include "solver/solver.h"

static bool is_related(Context *context, PretermGoal goal, Term bound, Term other) {
    Term comparison = normalise(TERM(goal.relation, bound, other));
    if (comparison->kind == TRUTH || comparison->kind == FALSITY)
        return comparison->kind == TRUTH;
    return solver_decide(context, (Question){goal.given, comparison, .effort = 0}).proof;
}

bool preterm_offer(Context *context, PretermGoal goal, Step *best, Step step) {
    if (!step || (step->claim.relation != EQUAL && step->claim.relation != goal.relation))
        return false;
    Term bound = step->claim.bound;
    bool exact = step->claim.relation == EQUAL;
    bool enough = exact ? !(bound->traits & HAS_SUM)
                        : goal.wanted && is_related(context, goal, bound, goal.wanted);
    if (enough || !*best ||
        ((*best)->claim.relation != EQUAL &&
         (exact || is_related(context, goal, bound, (*best)->claim.bound))))
        *best = step;
    return enough;
}

StrategyOutcome preterm_outcome(Context *context, PretermGoal goal, Step *best, Step step) {
    Step before = *best;
    if (preterm_offer(context, goal, best, step))
        return OUTCOME_SOLVED;
    return *best == before ? OUTCOME_NOTHING : OUTCOME_PROGRESS;
}
