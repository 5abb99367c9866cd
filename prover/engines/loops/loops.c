// Tries the strategies in turn, treats special values of the parameters apart, and explains
// failure.
#include "engines/loops/loops.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/attempt.h"
#include "engines/loops/cells.h"
#include "engines/loops/counters.h"
#include "engines/loops/survey.h"
#include "semantics/value.h"
#include "solver/solver.h"
#include "tactics/rules.h"

enum { FIRST_SPLITS = 3, MAX_SPLITS = 4, FEW_VALUES = 12 };

// A loop with the most useful step so far.
typedef struct {
    Loop *loop;
    Step best;
} LoopJob;

static Step solve(Loop *loop);
static bool solve_by(const StrategyTable *table, LoopJob *job);

// A closed form that holds open conditions as factors is much harder to prove than its cases.
static Term open_condition(Loop *loop) {
    if (!loop->carried.count || loop->carries_array)
        return NULL;
    loop_guess(loop);
    Terms undecided = loop_survey(loop)->undecided;
    for (size_t i = 0; i < undecided.count; i++)
        if (!(undecided.items[i]->traits & READS_AUXILIARY) &&
            possible(loop->context, conjoined(loop->inside, undecided.items[i])) &&
            possible(loop->context, conjoined(loop->inside, TERM(NOT, undecided.items[i]))))
            return undecided.items[i];
    return NULL;
}

// A guess also takes for granted that every outcome of a sampling can occur.
static Term open_assumption(Loop *loop) {
    if (!loop->unproved)
        return NULL;
    EACH_VALUE(sampling, subterms_of_kind(loop->body, SAMPLE))
        for (size_t j = 1; j < sampling->count; j += 2)
            loop_assume(loop, TERM(GREATER, sampling->args[j], term_long(0)));
    EACH_VALUE(assumption, loop->assumptions)
        if (possible(loop->context, conjoined(loop->inside, TERM(NOT, assumption))) &&
            possible(loop->context, conjoined(loop->inside, assumption)))
            return assumption;
    return NULL;
}

// An unchanging integer with only a few values may shape the preterm in a way that no guess covers.
static Term one_of_few_values(Loop *loop) {
    const Survey *survey = loop_survey(loop);
    for (size_t i = 0; i < survey->unchanging.count; i++) {
        Term variable = survey->unchanging.items[i].name, value = survey->unchanging.items[i].value;
        Term same = TERM(EQUAL, variable, value);
        Term near = TERM(AT_MOST, TERM(ABS, term_minus(variable, value)), term_long(FEW_VALUES));
        if (variable->sort == SORT_INTEGER &&
            (occurs(variable, loop->command) || occurs(variable, loop->post)) &&
            surely(loop->context, loop->inside, near) && !surely(loop->context, loop->inside, same))
            return same;
    }
    return NULL;
}

static Step by_cases(Loop *loop, Term condition) {
    if (!condition)
        return NULL;
    Term given = loop->goal.given;
    Kind relation = EQUAL;
    Steps cases = {0}, uses = {0};
    for (size_t i = 0; i < 2; i++) {
        Term side = i ? TERM(NOT, condition) : condition;
        Step step = solve(loop_restricted(loop, side));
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
    return rule_pt_cases(claim_pt(given, loop->command, loop->post, relation, bound), uses,
                         condition);
}

static Step by_conditions(Loop *loop) {
    return loop->splits < MAX_SPLITS ? by_cases(loop, open_condition(loop)) : NULL;
}

static Step by_assumptions(Loop *loop) {
    return loop->splits < FIRST_SPLITS + loop->goal.effort ? by_cases(loop, open_assumption(loop))
                                                           : NULL;
}

static Step by_few_values(Loop *loop) {
    return by_cases(loop, one_of_few_values(loop));
}

// In nested loops the powers of powers are slow to fit, so this guess goes before a closed form.
static Step by_nested_lasting_event(Loop *loop) {
    return loop->nested || loop->body->traits & HAS_LOOP ? by_lasting_event(loop) : NULL;
}

static Step on_watched_cells(Loop *loop, const StrategyTable *table) {
    CellView view = view_cells(loop);
    LoopJob job = {view.scalar, NULL};
    if (view.scalar)
        solve_by(table, &job);
    return certify_viewed(loop, view, job.best);
}

static Step by_watched_cells(Loop *loop) {
    return on_watched_cells(loop, &loop_strategies);
}

static Step by_bounds_on_cells(Loop *loop) {
    return on_watched_cells(loop, &loop_bound_strategies);
}

typedef struct {
    Strategy strategy;
    LoopStrategy *run;
} LoopRow;

static const LoopRow exact_rows[] = {
    {{"preterm-hint", "proves what a hint 'preterm' says"}, by_hints},
    {{"stated-result", "puts in the sum that the invariant gives as the result"}, by_stated_result},
    {{"decisive-round", "looks only at a round that the assumptions name"}, by_decisive_round},
    {{"visited-cells", "follows only the rounds that write a cell of the post"}, by_visited_cells},
    {{"watched-cells", "treats the few cells that matter as variables"}, by_watched_cells},
    {{"settled-indices", "multiplies the chances of one index after another"}, by_settled_indices},
    {{"counter-bound", "bounds what a counter will gain by linear pieces"}, by_counter_template},
    {{"counters", "adds to a counter a closed form or a sum for its gains"}, by_counters},
    {{"counted-states", "lists the few states that there are beside a counter"}, by_counted_states},
    {{"geometric-series", "sums over rounds that start afresh"}, by_geometric_series},
    {{"lasting-event", "multiplies the chances that each round spares an event"},
     by_nested_lasting_event},
    {{"condition-cases", "splits on a condition that no round changes"}, by_conditions},
    {{"closed-form", "guesses polynomials times powers, and proves them"}, by_closed_form},
    {{"lasting-event", NULL}, by_lasting_event},
    {{"unfolding", "writes out a loop that ends within a few rounds"}, by_unfolding},
    {{"assumption-cases", "splits on what a guess took for granted"}, by_assumptions},
    {{"value-cases", "splits on the values of a constant with few"}, by_few_values},
};

static const LoopRow bound_rows[] = {
    {{"watched-cell-bound", "bounds with the few cells that matter as variables"},
     by_bounds_on_cells},
    {{"counted-queries", "adds up the risks of queries to a function"}, by_counting_queries},
    {{"chernoff", "finds a bound that is a product of powers"}, by_exponential_template},
    {{"union-bound", "adds up the chances of a first failure"}, by_union_bound},
    {{"sets-of-hits", "adds up the ways in which a count can rise by a few"}, by_sets_of_hits},
    {{"polynomial-bound", "finds a bound that is piecewise polynomial"}, by_linear_template},
};

static StrategyOutcome call(const void *row, void *data) {
    LoopJob *job = data;
    Step step = ((const LoopRow *)row)->run(job->loop);
    return preterm_outcome(job->loop->context, job->loop->goal, &job->best, step);
}

const StrategyTable loop_strategies = {"loop", STRATEGY_ROWS(exact_rows), call, false};
const StrategyTable loop_bound_strategies = {"bound on a loop", STRATEGY_ROWS(bound_rows), call,
                                             false};

static StrategyGoal goal_for(const StrategyTable *table, LoopJob *job) {
    return (StrategyGoal){table, job, job->loop->goal.given, job->loop->command, job->loop->post};
}

// True if nothing better than the job's step is needed.
static bool solve_by(const StrategyTable *table, LoopJob *job) {
    StrategyGoal goal = goal_for(table, job);
    return strategies_solve(job->loop->context, &goal);
}

static Step solve(Loop *loop) {
    LoopJob job = {loop, NULL};
    if (!solve_by(&loop_strategies, &job) && (!loop->splits || loop->goal.effort))
        solve_by(&loop_bound_strategies, &job);
    return job.best;
}

// An exact value can be too hard to compare with what is wanted, where a simpler bound is not.
static Step simpler_bound(Loop *loop, Step exact) {
    PretermGoal goal = loop->goal;
    if (!goal.wanted || !goal.wanted->traits || goal.relation == EQUAL || loop->nested)
        return NULL;
    Term enough = TERM(goal.relation, exact->claim.bound, goal.wanted);
    Answer answer = solver_decide(loop->context, (Question){goal.given, enough, .effort = 1});
    bool decided =
        answer.proof || (answer.model && value_of(NULL, enough, *answer.model) != term_truth(true));
    LoopJob job = {loop, NULL};
    return !decided && solve_by(&loop_bound_strategies, &job) ? job.best : NULL;
}

static void run(void *argument) {
    LoopJob *job = argument;
    job->best = solve(job->loop);
    bool exact = job->best && job->best->claim.relation == EQUAL;
    Step simpler = exact ? simpler_bound(job->loop, job->best) : NULL;
    job->best = simpler ? simpler : job->best;
    if (!exact && !job->loop->nested && job->loop->goal.relation != EQUAL)
        advise_on_loop(job->loop, job->best);
}

Step loop_preterm(Context *context, PretermGoal goal) {
    size_t *depth = CONTEXT_LOCAL(context, size_t); // of rounds being proved
    LoopJob job = {loop_of(context, goal), NULL};
    job.loop->nested = (*depth)++ > 0;
    const char *failure = search_attempt(context, run, &job);
    --*depth;
    if (failure)
        context_remark(context, REMARK_NOTE, context_place(context, goal.command),
                       "this loop was given up: %s", failure);
    return job.best;
}

static void run_exponential(void *argument) {
    LoopJob *job = argument;
    StrategyGoal goal = goal_for(&loop_bound_strategies, job);
    for (size_t row = 0; row < LENGTH(bound_rows); row++)
        if (bound_rows[row].run == by_exponential_template)
            strategy_run(job->loop->context, &goal, row);
}

Step loop_exponential_bound(Context *context, PretermGoal goal) {
    LoopJob job = {loop_of(context, goal), NULL};
    return search_attempt(context, run_exponential, &job) ? NULL : job.best;
}
