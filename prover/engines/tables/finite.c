// Chooses between exact and rounded values, and between closed and open tables.
#include "engines/tables/finite.h"

#include "algebra/literal.h"
#include "algebra/normal.h"
#include "base/wording.h"
#include "engines/tables/binders.h"
#include "engines/tables/estimate.h"
#include "engines/tables/spectators.h"
#include "proof/rules.h"
#include "tactics/rules.h"

#include <string.h>

enum {
    FIRST_SEARCH = 20000, // the work after which a first open table is tried
    CHEAP_EXACT = 300000, // exact values are preferred up to this work
    SOLVING_RATIO = 24,   // rounded values may take this many times the work of finding the states
    FEW_STATES = 100,     // are not why a table fails
    MAX_SHOWN_SIZE = 40,  // of a piecewise bound, where the one that is wanted would do
};

// What is wanted, and better by a power of two if there is room, since the claim may be strict.
static Term with_margin(const Chain *chain, PretermGoal goal, const Term *values, Term *wanted) {
    for (size_t i = 0; i < chain->roots.count; i++)
        wanted[i] = TERM(ABS, term_minus(values[i], wanted[i]));
    Term room = extreme_value(chain, wanted, MIN);
    if (term_is_long(room, 0))
        return goal.wanted;
    Term margin = power_of_two(literal_magnitude(room, 2) - 1);
    return TERM(ADD, goal.wanted, goal.relation == AT_MOST ? TERM(NEGATE, margin) : margin);
}

// The values themselves, unless they make a long term and a short one is good enough.
static Step conclude(Context *context, PretermGoal goal, Study *study, SolvedChain solution,
                     const Term *values) {
    const Chain *chain = solution.chain;
    size_t count = chain->roots.count;
    Kind relation = solution.precision.relation;
    Term bound =
        fold(chain->start_folds, start_piecewise(&chain->start, &chain->flow->machine, values));
    Term *wanted = bound->kind == NUMBER ? NULL : wanted_values(chain, goal.wanted);
    bool met = wanted && count_related(chain, values, goal.relation, wanted) == count;
    if (met && relation == EQUAL && count_related(chain, values, EQUAL, wanted) == count) {
        bound = goal.wanted;
    } else if (met && goal.wanted->kind == NUMBER) {
        relation = goal.relation;
        bound = extreme_value(chain, values, relation == AT_MOST ? MAX : MIN);
    } else if (met && bound->size > MAX_SHOWN_SIZE) {
        relation = goal.relation;
        bound = with_margin(chain, goal, values, wanted);
    }
    Step step = derive_preterm(context, solution,
                               claim_pt(goal.given, goal.command, goal.post, relation, bound));
    study->underivable = !step;
    return step;
}

static Step conclude_exactly(Context *context, PretermGoal goal, Study *study) {
    if (study->exact_step)
        return study->exact_step;
    RoundingGrid precision = {EQUAL, NULL, highest_outcome(study->chain)};
    SolvedChain solution = {study->chain, study->layout, &study->order, true,
                            precision,    &study->exact, &study->ranks};
    Step step = conclude(context, goal, study, solution, study->exact_roots);
    if (step && step->claim.relation == EQUAL)
        study->exact_step = step;
    return step;
}

static const Statement *largest_loop(const Chain *chain) {
    const Statement *largest = NULL;
    uint32_t most = 0;
    for (size_t i = 0; i < chain->flow->statements.count; i++)
        if (chain->flow->statements.items[i]->kind == WHILE && chain->places[i].rows.count > most) {
            largest = chain->flow->statements.items[i];
            most = chain->places[i].rows.count;
        }
    return largest;
}

static double roughly(const Chain *chain, const Term *values, Kind kind) {
    return mpq_get_d(extreme_value(chain, values, kind)->number);
}

static void remark_on(Context *context, Term given, const Study *study,
                      const RoundedBounds *estimate) {
    const Chain *chain = study->chain;
    const Statement *loop = largest_loop(chain);
    if (!loop || study->state == CHAIN_FAILED)
        return;
    uint32_t states = chain->places[loop->number].rows.count;
    bool estimated = estimate->opposite && estimate->outlook != OUTLOOK_NONE;
    if (states < FEW_STATES && !estimated)
        return; // something other than their number stopped the table
    SCOPED Text text = {0};
    text_format(&text, "%sthis loop has too many states for a table; it reaches %s%s",
                wording_case(context, given), study->state == CHAIN_CLOSED ? "" : "at least ",
                wording_count(states, "state"));
    bool upwards = estimate->precision.relation == AT_MOST;
    if (estimated) {
        double low = roughly(chain, upwards ? estimate->opposite : estimate->own, MIN);
        double high = roughly(chain, upwards ? estimate->own : estimate->opposite, MAX);
        const char *from = formatted("%.12g", low), *to = formatted("%.12g", high);
        text_format(&text, ", by which the value is %s",
                    strcmp(from, to) ? formatted("between about %s and %s", from, to)
                                     : formatted("about %s", from));
    }
    context_remark(context, REMARK_NOTE, context_place(context, loop->command), "%s", text.bytes);
}

// Returns the study that closed, or that the estimate is about.
static Study *search(Context *context, PretermGoal goal, Term post, unsigned kind,
                     RoundedBounds *estimate) {
    size_t work = work_at(goal.effort);
    Study *all = study_of(context, kind, goal.given, goal.command, post);
    study_explore(context, all, FIRST_SEARCH, 0);
    if (goal.relation == EQUAL || !all->chain->flow->loops) {
        study_finish(context, all, goal.effort);
        study_explore(context, all, study_is_promising(all, goal.effort) ? work : work / 4, 0);
        return all;
    }
    bool promising = study_is_promising(all, goal.effort);
    for (size_t next = work_at(0) / 8; promising && next <= MODEST_SEARCH; next *= 4) {
        study_explore(context, all, next, 0);
        promising = study_is_promising(all, goal.effort);
    }
    if (promising && all->state != CHAIN_CLOSED && !masses_are_known(all->chain))
        study_finish(context, all, goal.effort);
    if (all->state == CHAIN_CLOSED || all->state == CHAIN_FAILED)
        return all;
    if (promising)
        work = 2 * work_at(goal.effort + 1);
    Study *likely = study_of(context, kind | STUDY_LIKELY, goal.given, goal.command, post);
    study_explore(context, likely, FIRST_SEARCH, 0);
    estimate_open(context, goal, likely, work, estimate);
    if (estimate->outlook >= OUTLOOK_CLOSE || likely->state == CHAIN_CLOSED)
        return likely;
    study_finish(context, all, goal.effort);
    if (all->state != CHAIN_CLOSED)
        return likely;
    estimate->outlook = OUTLOOK_NONE;
    return all;
}

static Step find_step(Context *context, PretermGoal goal, Study *study, RoundedBounds *estimate) {
    if (study->state == CHAIN_CLOSED) {
        bool may_round = goal.relation != EQUAL && study->chain->flow->loops;
        size_t work = 2 * work_at(goal.effort + 1) + 3 * study->explored;
        if (study_solve_exactly(study, may_round ? CHEAP_EXACT : work))
            return conclude_exactly(context, goal, study);
        if (may_round)
            estimate_closed(context, goal, study, 2 * work + SOLVING_RATIO * study->explored,
                            estimate);
        // What is too large to round is too large to solve exactly, and slow to show it.
        bool hopeless = may_round && !estimate->outlook && study->explored > MODEST_SEARCH;
        if (estimate->outlook != OUTLOOK_DECIDED && !hopeless && study_solve_exactly(study, work))
            return conclude_exactly(context, goal, study);
    }
    if (estimate->outlook < (goal.wanted ? OUTLOOK_CLOSE : OUTLOOK_VAGUE))
        return NULL;
    SolvedChain solution = {
        study->chain,        study->layout,     &study->order, study->state == CHAIN_CLOSED,
        estimate->precision, &estimate->column, NULL};
    return conclude(context, goal, study, solution, estimate->own);
}

// In a form that the checker can evaluate, or NULL.
static Term post_of(PretermGoal goal) {
    Term denied = normalise(term_minus(term_long(1), goal.post));
    Term post = with_shown_ranges(
        term_is_indicator(denied) ? term_indicator(readable(normalise(TERM(NOT, denied->args[0]))))
                                  : readable(goal.post));
    return is_computable(post) ? post : NULL;
}

bool finite_is_small(Context *context, PretermGoal goal) {
    Term post = post_of(goal);
    Study *study = post ? study_of(context, 0, goal.given, goal.command, post) : NULL;
    if (study && !study_is_small(context, study) && study_is_promising(study, 0))
        study_explore(context, study, MODEST_SEARCH / 2, 0);
    return study && study->state == CHAIN_CLOSED;
}

static Step answer_by(Context *context, PretermGoal goal, Term post, unsigned kind) {
    RoundedBounds estimate = {0};
    Study *study = search(context, goal, post, kind, &estimate);
    Step step = find_step(context, goal, study, &estimate);
    if (goal.effort &&
        (!step || (study->state != CHAIN_CLOSED && estimate.outlook != OUTLOOK_DECIDED)))
        remark_on(context, goal.given, study, &estimate);
    values_clear(&estimate.column);
    if (study->underivable && kind == STUDY_FOLDED)
        study_of(context, kind, goal.given, goal.command, post)->state = CHAIN_FAILED;
    return step;
}

// A folded chain is never larger than the plain one, but its derivation may fail.
static Step answer_as_written(Context *context, PretermGoal goal) {
    Term post = goal.post;
    if (!study_is_small(context, study_of(context, 0, goal.given, goal.command, post))) {
        Step step = answer_by(context, goal, post, STUDY_FOLDED);
        if (step ||
            study_of(context, STUDY_FOLDED, goal.given, goal.command, post)->state != CHAIN_FAILED)
            return step;
    }
    return answer_by(context, goal, post, 0);
}

static Step answer(Context *context, PretermGoal goal) {
    Term written = goal.post;
    goal.post = post_of(goal);
    if (!goal.post)
        return NULL;
    Step step = answer_as_written(context, goal);
    if (!step && !study_of(context, 0, goal.given, goal.command, goal.post)->chain->started)
        step = clamp_spectators(context, goal, answer_as_written);
    if (!step || written == goal.post)
        return step;
    if (normalise(written) != normalise(goal.post))
        return pt_replace_post(context, step, written, step->claim.relation, NULL, NO_STEPS);
    Claim claim = step->claim;
    claim.post = written;
    return step_restated(step, claim);
}

typedef struct {
    PretermGoal goal;
    Step step;
} Answered;

static bool same_goal(PretermGoal a, PretermGoal b) {
    return a.given == b.given && a.command == b.command && a.post == b.post &&
           a.relation == b.relation && a.wanted == b.wanted && a.effort == b.effort;
}

Step finite_preterm(Context *context, PretermGoal goal) {
    typedef LIST(Answered) Answers;
    Answers *answers = CONTEXT_LOCAL(context, Answers);
    for (size_t i = 0; i < answers->count; i++)
        if (same_goal(answers->items[i].goal, goal))
            return answers->items[i].step;
    Step step = answer(context, goal);
    PUSH(*answers, (Answered){goal, step});
    return step;
}
