#include "engines/tables/spectators.h"

#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "engines/tables/cuts.h"
#include "engines/tables/finite.h"
#include "engines/tables/study.h"
#include "tactics/rules.h"

typedef struct {
    Term variable;
    Terms thresholds;
} Spectator;

static Term visit_threshold(Term term, void *context) {
    Spectator *spectator = context;
    ThresholdTest cut;
    if (!cut_of(term, spectator->variable, &cut))
        return NULL;
    PUSH(spectator->thresholds, cut.threshold);
    return term_truth(true);
}

// Adds the range in which the threshold ends to `facts`, and widens the ends by it.
static bool measure(Context *context, PretermGoal goal, Term threshold, Term *ends, Terms *facts) {
    Study *study = study_of(context, STUDY_RANGE, goal.given, goal.command, threshold);
    study_finish(context, study, goal.effort);
    Terms outcomes = study->chain->outcomes;
    if (study->state != CHAIN_CLOSED || !outcomes.count)
        return false;
    Term low = outcomes.items[0];
    Term high = low;
    for (size_t i = 1; i < outcomes.count; i++) {
        low = TERM(MIN, low, outcomes.items[i]);
        high = TERM(MAX, high, outcomes.items[i]);
    }
    PUSH(*facts, between(low, threshold, high));
    ends[0] = ends[0] ? TERM(MIN, ends[0], low) : low;
    ends[1] = ends[1] ? TERM(MAX, ends[1], high) : high;
    return true;
}

// The variable, or its clamped value.
static Term clamped(Context *context, PretermGoal goal, Term variable, Terms *facts) {
    Spectator spectator = {variable, {0}};
    if (variable->sort != SORT_INTEGER || occurs(variable, goal.command) ||
        occurs(variable, term_walk(goal.post, visit_threshold, &spectator)))
        return variable;
    Term ends[2] = {NULL, NULL};
    if (!EVERY(threshold, spectator.thresholds, measure(context, goal, threshold, ends, facts)))
        return variable;
    return TERM(MIN, TERM(MAX, variable, term_minus(ends[0], term_long(1))),
                TERM(ADD, ends[1], term_long(1)));
}

Step clamp_spectators(Context *context, PretermGoal goal, PretermStrategy *strategy) {
    Terms variables = variables_of(goal.post, ANY_VARIABLE);
    Terms facts = {0};
    Terms images = TERMS_FOR(variable, variables, clamped(context, goal, variable, &facts));
    PretermGoal inner = goal;
    inner.post = substitute_all(goal.post, variables, images);
    Step step = inner.post == goal.post ? NULL : strategy(context, inner);
    Step reach = step ? finite_triple(context, goal.given, goal.command, term_collect(AND, &facts),
                                      goal.effort + 1, NULL)
                      : NULL;
    return reach ? pt_replace_post(context, step, goal.post, step->claim.relation, reach, NO_STEPS)
                 : NULL;
}
