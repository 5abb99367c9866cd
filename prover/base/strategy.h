// Strategies: named methods, which a table lists in the order in which they are tried.
//
// Each kind of goal has its own type of function, and so its own type of row. Every row starts with
// a Strategy, and is run by `strategy_run`, which is where it is traced or turned off.
#pragma once

#include "base/context.h"

// The head of a row. A strategy that has several rows is described in the first.
typedef struct {
    const char *name, *description;
} Strategy;

// What came of trying a strategy.
typedef enum {
    OUTCOME_NOTHING,  // it did not apply, or found nothing
    OUTCOME_GIVEN_UP, // it passed a limit
    OUTCOME_PROGRESS, // it found something that may be of use, such as a lemma or a weak bound
    OUTCOME_SOLVED,   // no other strategy need be tried
} StrategyOutcome;

// The strategies for one kind of goal. logic/strategies.c lists all tables.
typedef struct {
    const char *title;
    const void *rows;
    size_t count, row_size;
    StrategyOutcome (*call)(const void *row,
                            void *data); // runs the row's function on a goal's data
    bool is_quick;                       // so the trace need not say when one starts
} StrategyTable;

#define STRATEGY_ROWS(rows) rows, LENGTH(rows), sizeof *(rows)

// A goal as a table sees it. The terms are for the trace; `given` and `command` are optional.
typedef struct {
    const StrategyTable *table;
    void *data;
    Term given, command, subject;
} StrategyGoal;

// The turns of one strategy that the trace sums up.
typedef struct Tally Tally;

// What the user has asked of the strategies, and the state of the trace.
struct Steering {
    Names without; // the names of those that are turned off
    bool traces;
    unsigned depth;     // of the strategies that are running
    StrategyGoal shown; // the goal that the trace named last
    Tally *tallies;     // optional: one for each row of the table that is being summed up
    const StrategyTable *summed;
};

const Strategy *strategy_at(const StrategyTable *table, size_t row);

StrategyOutcome strategy_run(Context *context, const StrategyGoal *goal, size_t row);

// Runs one row after another, until the goal is solved. False if it is not.
bool strategies_solve(Context *context, const StrategyGoal *goal);

// Calls `work` with the goal's data. Its strategies get many turns, so each gets one line in the
// trace, at the end.
void strategies_summed(Context *context, const StrategyGoal *goal, void (*work)(void *));
