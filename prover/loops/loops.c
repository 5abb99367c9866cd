// Tries the strategies in turn, treats special values of the parameters apart, and explains
// failure.
#include "loops/loops.h"

#include "algebra/normal.h"
#include "loops/formulas.h"
#include "loops/survey.h"
#include "preterm/calculate.h"
#include "printer.h"
#include "proof/rules.h"
#include "solver/solver.h"

enum { FEW_VALUES = 12 };

static Step solve(Loop *loop, unsigned splits_left);

static bool is_sampling(Term term) {
    return term->kind == SAMPLE;
}

// A guess also takes for granted that every outcome of a sampling can occur.
static Term open_assumption(Loop *loop) {
    Terms samplings = subterms_where(loop->body, is_sampling);
    for (size_t i = 0; i < samplings.count; i++)
        for (size_t j = 1; j < samplings.items[i]->count; j += 2)
            loop_assume(loop, TERM(GREATER, samplings.items[i]->args[j], term_long(0)));
    for (size_t i = 0; i < loop->assumptions.count; i++) {
        Term assumption = loop->assumptions.items[i];
        if (possible(loop->context, conjoined(loop->inside, TERM(NOT, assumption))) &&
            possible(loop->context, conjoined(loop->inside, assumption)))
            return assumption;
    }
    return NULL;
}

// A frozen integer with only a few values may shape the preterm in a way that no guess covers.
static Term one_of_few_values(Loop *loop) {
    const Survey *survey = loop_survey(loop);
    for (size_t i = 0; i < survey->frozen.count; i++) {
        Term variable = survey->frozen.items[i].name, value = survey->frozen.items[i].value;
        Term same = TERM(EQUAL, variable, value);
        Term near = TERM(AT_MOST, TERM(ABS, term_minus(variable, value)), term_long(FEW_VALUES));
        if (variable->sort == SORT_INTEGER &&
            (occurs(variable, loop->command) || occurs(variable, loop->post)) &&
            surely(loop->context, loop->inside, near) && !surely(loop->context, loop->inside, same))
            return same;
    }
    return NULL;
}

static Step by_cases(Loop *loop, Term condition, unsigned splits_left) {
    if (!condition)
        return NULL;
    Term given = loop->goal.given;
    Kind relation = EQUAL;
    Steps cases = {0}, uses = {0};
    for (size_t i = 0; i < 2; i++) {
        Term side = i ? TERM(NOT, condition) : condition;
        Step step = solve(loop_restricted(loop, side), splits_left);
        if (!step)
            return NULL;
        PUSH(cases, step);
        PUSH(uses, step);
        if (!side_condition(loop->context, &uses, conjoined(given, side), step->claim.pre,
                            NO_STEPS))
            return NULL;
        relation = step->claim.relation == EQUAL ? relation : step->claim.relation;
    }
    Term bound = TERM(ITE, condition, cases.items[0]->claim.bound, cases.items[1]->claim.bound);
    return step_new("pt-cases", claim_pt(given, loop->command, loop->post, relation, bound), uses,
                    TERMS(condition));
}

// True if nothing better than `best` is needed.
static bool seek_bound(Loop *loop, Step *best) {
    static LoopStrategy *const strategies[] = {by_union_bound, by_exponential_template,
                                               by_linear_template};
    for (size_t i = 0; i < LENGTH(strategies); i++)
        if (preterm_offer(loop->context, loop->goal, best, strategies[i](loop)))
            return true;
    return false;
}

static Step solve(Loop *loop, unsigned splits_left) {
    static LoopStrategy *const strategies[] = {by_hints, by_geometric_series, by_closed_form,
                                               by_unfolding};
    Context *context = loop->context;
    Step best = NULL;
    for (size_t i = 0; i < LENGTH(strategies); i++)
        if (preterm_offer(context, loop->goal, &best, strategies[i](loop)))
            return best;
    if (splits_left && loop->unproved &&
        preterm_offer(context, loop->goal, &best,
                      by_cases(loop, open_assumption(loop), splits_left - 1)))
        return best;
    if (preterm_offer(context, loop->goal, &best,
                      by_cases(loop, one_of_few_values(loop), splits_left)))
        return best;
    seek_bound(loop, &best);
    return best;
}

// An exact value can be too hard to compare with what is wanted, where a simpler bound is not.
static Step simpler_bound(Loop *loop, Step exact) {
    PretermGoal goal = loop->goal;
    if (!goal.wanted || !goal.wanted->traits || goal.relation == EQUAL || loop->nested)
        return NULL;
    Answer answer = solver_decide(
        loop->context,
        (Question){goal.given, TERM(goal.relation, exact->claim.bound, goal.wanted), .effort = 1});
    Step bound = NULL;
    return !answer.proof && !answer.model && seek_bound(loop, &bound) ? bound : NULL;
}

static const char *brief(const Loop *loop, Term bound) {
    return term_brief(readable(normalise(with_known_values(loop->goal.given, bound))));
}

static void explain(const Loop *loop, Step best) {
    Text note = {0};
    if (loop->unproved)
        text_format(&note, "the preterm of this loop seems to be %s, but that was not proved",
                    term_brief(readable(normalise(loop->unproved))));
    else
        text_add(&note, "no closed form was found for the preterm of this loop");
    if (best)
        text_format(&note, "; the best bound on entry is %s %s",
                    kind_spelling(best->claim.relation), brief(loop, best->claim.bound));
    if (loop->unproved)
        text_add(&note, "; a hint 'invariant', or for a lower bound 'rank' or 'variant', may help");
    else if (loop->goal.relation == AT_MOST)
        text_add(&note,
                 "; a hint 'preterm t' would help, where t does not rise on average in a round");
    else
        text_add(&note, "; a hint 'preterm t' would help, where t does not fall on average in a "
                        "round, perhaps with a 'rank' or a 'variant'");
    context_remark(loop->context, REMARK_NOTE, context_place(loop->context, loop->command), "%s",
                   note.bytes);
}

Step loop_preterm(Context *context, PretermGoal goal) {
    static const char owner;
    size_t *depth = context_memory(context, &owner, sizeof *depth); // of rounds being proved
    Loop *loop = loop_of(context, goal);
    loop->nested = (*depth)++ > 0;
    Step best = solve(loop, 2 + goal.effort);
    Step simpler = best && best->claim.relation == EQUAL ? simpler_bound(loop, best) : NULL;
    --*depth;
    if (simpler)
        return simpler;
    if (!loop->nested && goal.relation != EQUAL && (!best || best->claim.relation != EQUAL))
        explain(loop, best);
    return best;
}
