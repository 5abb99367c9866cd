// The order in which strategies are tried on a whole command.
#include "logic/preterm/calculate.h"

#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/attempt.h"
#include "engines/convolution/convolution.h"
#include "engines/loops/loops.h"
#include "engines/risks/risks.h"
#include "engines/tables/finite.h"
#include "tactics/rules.h"

enum { WIDE_POST = 32 }; // variables

// A goal with the most useful step so far.
typedef struct {
    Context *context;
    PretermGoal goal;
    Step best;
    PretermStrategy *running;
    Step found; // by that strategy
} PretermSearch;

typedef struct {
    Strategy strategy;
    PretermStrategy *run;
    bool (*applies)(Context *context, PretermGoal goal); // optional
} PretermRow;

static Step search_by(const StrategyTable *table, Context *context, PretermGoal goal) {
    PretermSearch search = {context, goal, .best = NULL};
    StrategyGoal task = {table, &search, goal.given, goal.command, goal.post};
    for (size_t i = 0; i < table->count; i++) {
        const PretermRow *row = (const PretermRow *)table->rows + i;
        if ((!row->applies || row->applies(context, goal)) &&
            (strategy_run(context, &task, i) == OUTCOME_SOLVED ||
             convolution_rules_out(context, goal)))
            break;
    }
    return search.best;
}

static bool has_many_states(Context *context, PretermGoal goal) {
    return !finite_is_small(context, goal);
}

static const PretermRow tabulations[] = {
    {{"convolution", "bounds a counter that gathers independent noise"},
     convolution_preterm,
     has_many_states},
    {{"state-table", "lists the states that can be reached"}, finite_preterm, NULL},
};

static StrategyOutcome call_tabulation(const void *row, void *data) {
    PretermSearch *search = data;
    Step step = ((const PretermRow *)row)->run(search->context, search->goal);
    return preterm_outcome(search->context, search->goal, &search->best, step);
}

const StrategyTable tabulation_strategies = {"table", STRATEGY_ROWS(tabulations), call_tabulation,
                                             false};

Step preterm_by_tables(Context *context, PretermGoal goal) {
    return search_by(&tabulation_strategies, context, goal);
}

// For an event that surely happens where the command ends, or surely does not.
static Step preterm_by_certainty(Context *context, PretermGoal goal) {
    bool never = goal.wanted && term_is_long(goal.wanted, 0) && goal.relation != AT_LEAST;
    bool always = goal.wanted && term_is_long(goal.wanted, 1) && goal.relation != AT_MOST;
    if ((!never && !always) || goal.post->kind == NUMBER)
        return NULL;
    Term post = goal.post;
    Step reach = context->subgoals->triple(
        context, (Triple){goal.given, goal.command, normalise(TERM(EQUAL, post, goal.wanted))},
        goal.effort);
    if (!reach)
        return NULL;
    goal.post = goal.wanted;
    Step constant = preterm_find(context, goal);
    return constant
               ? pt_replace_post(context, constant, post, constant->claim.relation, reach, NO_STEPS)
               : NULL;
}

static bool is_unbounded(Term post) {
    return SOME(monomial, polynomial_of(post),
                SOME(atom, FACTORS(monomial.product),
                     atom->kind == VARIABLE && atom->traits & READS_STATE));
}

// Hints go before tables, so that a wrong one always gets its warning. A counter in the post mostly
// makes the states endless.
static bool tables_go_first(Context *context, PretermGoal goal) {
    return goal.command->traits & HAS_LOOP && !loops_have_hints(context, goal.command) &&
           (!is_unbounded(goal.post) || finite_is_small(context, goal));
}

static bool tables_go_later(Context *context, PretermGoal goal) {
    return !tables_go_first(context, goal);
}

// The preterm of a wide post lists the cases of its variables, where a triple needs none.
static bool has_wide_post(Context *context, PretermGoal goal) {
    return tables_go_later(context, goal) &&
           variables_of(goal.post, READS_STATE).count >= WIDE_POST;
}

// An adversary or a table leaves the other methods neither closed forms nor few states.
static bool is_game(Context *context, PretermGoal goal) {
    return goal.command->traits & HAS_LOOP && goal.command->traits & (HAS_ARRAY | HAS_FUNCTION) &&
           !loops_have_hints(context, goal.command);
}

static bool has_table(Context *context, PretermGoal goal) {
    return goal.command->traits & HAS_ARRAY && is_game(context, goal);
}

static bool may_be_game(Context *context, PretermGoal goal) {
    return goal.command->traits & (HAS_ARRAY | HAS_FUNCTION) && !is_game(context, goal);
}

static const PretermRow rows[] = {
    {{"risks", "adds up the chances of unlucky samples in a game"}, preterm_by_risks, is_game},
    {{"secret", "adds up a game over the values of a secret"}, preterm_by_secret, is_game},
    {{"survival", "multiplies the chances that a table's rounds go well"},
     preterm_by_survival,
     has_table},
    {{"certainty", "shows a chance of 0 or 1 by a triple of PHL_d"},
     preterm_by_certainty,
     has_wide_post},
    {{"tables", "tries tables on the whole command"}, preterm_by_tables, tables_go_first},
    {{"calculation", "works backwards, statement by statement"}, preterm_calculate, NULL},
    {{"tables", NULL}, preterm_by_tables, tables_go_later},
    {{"certainty", NULL}, preterm_by_certainty, NULL},
    {{"risks", NULL}, preterm_by_risks, may_be_game},
};

static void take_turn(void *argument) {
    PretermSearch *search = argument;
    search->found = search->running(search->context, search->goal);
}

// A limit that one strategy passes need not stop the next.
static StrategyOutcome call(const void *row, void *data) {
    PretermSearch *search = data;
    Context *context = search->context;
    search->running = ((const PretermRow *)row)->run;
    // A loop's tables have their own budgets, and can do with the remainders of long numbers.
    bool exempt = search->running == preterm_by_tables && search->goal.command->traits & HAS_LOOP;
    const char *problem = exempt ? search_attempt(context, take_turn, search)
                                 : rationed_attempt(context, take_turn, search);
    if (!problem)
        return preterm_outcome(context, search->goal, &search->best, search->found);
    context_note(context, context->theorem->start, "one method was given up: %s", problem);
    return OUTCOME_GIVEN_UP;
}

const StrategyTable preterm_strategies = {"preterm", STRATEGY_ROWS(rows), call, false};

Step preterm_find(Context *context, PretermGoal goal) {
    if (goal.command->traits & HAS_LOOP && term_is_long(normalise(goal.post), 0))
        return pt_bound(context, term_truth(true), goal.command, goal.post, EQUAL, term_long(0));
    return search_by(&preterm_strategies, context, goal);
}
