#include "engines/risks/risks.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "engines/risks/plan.h"
#include "engines/risks/potential.h"
#include "engines/risks/secret.h"
#include "program/commands.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

// From a bound by a tree to one by a number, where the command starts in no threat.
static Step summed_up(RiskSearch *search, Step whole) {
    PretermGoal goal = search->goal;
    Site start = {search, goal.given, .usage = NULL};
    Term truth = term_truth(true);
    const Plan *plan = whole ? plan_for(&start, truth, whole->claim.bound, &(Terms){0}) : NULL;
    Step safe = plan && !plan->threats.count ? plan_proof(&start, truth, truth, plan) : NULL;
    if (!safe)
        return NULL;
    Rewritten closed = sums_simplify(search->context, goal.given, plan->bound);
    Step enough =
        goal.wanted && goal.wanted->traits
            ? derived(search, goal.given, TERM(AT_MOST, closed.term, goal.wanted), NO_STEPS)
            : NULL;
    return pt_rewrite(search->context, whole, goal.given, AT_MOST,
                      enough ? goal.wanted : closed.term, STEPS(safe, closed.proof, enough));
}

// Without a table or a game, the methods for loops may do better, and need only the first format.
// They get the first effort to themselves, unless the risks settle the goal.
static bool gives_way(const Context *context, PretermGoal goal) {
    return !goal.effort && !(goal.command->traits & HAS_ARRAY) &&
           !subterms_of_kind(context->theorem->post, PRETERM).count;
}

Step preterm_by_risks(Context *context, PretermGoal goal) {
    Term post = goal.relation == AT_MOST ? indicator_of(goal.post) : NULL;
    Step best = NULL;
    for (int reluctant = 0; post && reluctant <= 1; reluctant++) {
        RiskSearch search = search_for(context, goal);
        search.reluctant = reluctant;
        Step whole = preterm_tree(&search, (Point){.given = goal.given}, goal.command, post,
                                  loop_by_potential);
        if (preterm_offer(context, goal, &best, summed_up(&search, whole)))
            return best;
        if (!search.doubts)
            break;
    }
    return goal.wanted && gives_way(context, goal) ? NULL : best;
}

// `rest` ends the command, and starts with the sampling of the secret.
static Step with_secret(RiskSearch *search, Terms before, Term rest, Term post) {
    Context *context = search->context;
    Term given = search->goal.given;
    if (!before.count)
        return secret_potential(search, (Point){.given = given}, rest, post);
    Terms statements = terms_copy(before);
    Term prefix = sequence_of(&statements);
    Step reach = context->subgoals->forward(context, given, prefix);
    Step bound = secret_potential(
        search, (Point){reach->claim.post, usage_after((Usage){.writes = {0}}, prefix)}, rest,
        post);
    if (!bound)
        return NULL;
    Step first = preterm_tree(search, (Point){.given = given}, prefix, bound->claim.bound,
                              loop_by_potential);
    return pt_sequence(context, first, bound, reach);
}

Step preterm_by_secret(Context *context, PretermGoal goal) {
    Term post =
        goal.relation == AT_MOST && !gives_way(context, goal) ? indicator_of(goal.post) : NULL;
    Terms before = {0};
    Step best = NULL;
    for (Term rest = goal.command; post && rest->kind == SEQUENCE; rest = rest->args[1]) {
        Term first = rest->args[0], others = rest->args[1];
        RiskSearch search = search_for(context, goal);
        if (first->kind == UNIFORM && others->traits & HAS_LOOP &&
            !terms_contain(assigned_variables(others), first->args[0]) &&
            preterm_offer(context, goal, &best,
                          summed_up(&search, with_secret(&search, before, rest, post))))
            break;
        PUSH(before, first);
    }
    return best;
}
