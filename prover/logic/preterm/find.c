// The order in which strategies are tried on a whole command.
#include "logic/preterm/calculate.h"

#include "algebra/normal.h"
#include "base/attempt.h"
#include "engines/convolution/convolution.h"
#include "engines/loops/loops.h"
#include "engines/tables/finite.h"
#include "logic/deterministic/hoare.h"
#include "solver/solver.h"
#include "tactics/rules.h"

enum { WIDE_POST = 32 }; // variables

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

Step preterm_by_tables(Context *context, PretermGoal goal) {
    Step best = NULL;
    if (finite_is_small(context, goal) ||
        !(preterm_offer(context, goal, &best, convolution_preterm(context, goal)) ||
          convolution_rules_out(context, goal)))
        preterm_offer(context, goal, &best, finite_preterm(context, goal));
    return best;
}

Step preterm_by_certainty(Context *context, PretermGoal goal) {
    bool never = goal.wanted && term_is_long(goal.wanted, 0) && goal.relation != AT_LEAST;
    bool always = goal.wanted && term_is_long(goal.wanted, 1) && goal.relation != AT_MOST;
    if ((!never && !always) || goal.post->kind == NUMBER)
        return NULL;
    Term post = goal.post;
    Step reach = hoare_prove(context, goal.given, goal.command,
                             normalise(TERM(EQUAL, post, goal.wanted)), goal.effort);
    if (!reach)
        return NULL;
    goal.post = goal.wanted;
    Step constant = preterm_find(context, goal);
    return constant
               ? pt_replace_post(context, constant, post, constant->claim.relation, reach, NO_STEPS)
               : NULL;
}

typedef struct {
    Context *context;
    PretermStrategy *strategy;
    PretermGoal goal;
    Step step;
} Turn;

static void take_turn(void *argument) {
    Turn *turn = argument;
    turn->step = turn->strategy(turn->context, turn->goal);
}

// A limit that one strategy passes need not stop the next.
static Step try_strategy(Context *context, PretermStrategy *strategy, PretermGoal goal) {
    Turn turn = {context, strategy, goal, NULL};
    // A loop's tables have their own budgets, and can do with the remainders of long numbers.
    bool exempt = strategy == preterm_by_tables && goal.command->traits & HAS_LOOP;
    const char *problem = exempt ? search_attempt(context, take_turn, &turn)
                                 : rationed_attempt(context, take_turn, &turn);
    if (problem)
        context_remark(context, REMARK_NOTE, context->theorem->start, "one method was given up: %s",
                       problem);
    return turn.step;
}

Step preterm_find(Context *context, PretermGoal goal) {
    static PretermStrategy *const with_loops[] = {preterm_by_tables, preterm_calculate,
                                                  preterm_by_certainty};
    static PretermStrategy *const without_loops[] = {preterm_calculate, preterm_by_tables,
                                                     preterm_by_certainty};
    bool loops = goal.command->traits & HAS_LOOP;
    if (loops && term_is_long(normalise(goal.post), 0))
        return pt_bound(context, term_truth(true), goal.command, goal.post, EQUAL, term_long(0));
    // Hints go before tables, so that a wrong one always gets its warning.
    loops = loops && !loops_have_hints(context, goal.command);
    Step best = NULL;
    // The preterm of a wide post lists the cases of its variables, where a triple needs none.
    if (!loops && variables_of(goal.post, READS_STATE).count >= WIDE_POST &&
        preterm_offer(context, goal, &best, try_strategy(context, preterm_by_certainty, goal)))
        return best;
    for (size_t i = 0; i < LENGTH(with_loops); i++)
        if (preterm_offer(context, goal, &best,
                          try_strategy(context, (loops ? with_loops : without_loops)[i], goal)) ||
            convolution_rules_out(context, goal))
            break;
    return best;
}
