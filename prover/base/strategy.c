#include "base/strategy.h"

#include "base/budget.h"
#include "base/workspace.h"
#include "printer.h"

#include <stdio.h>
#include <string.h>

struct Tally {
    size_t turns;
    StrategyOutcome best;
    bool is_running;
    size_t work, work_at_start;
};

static size_t work_so_far(void) {
    workspace_count();
    return work_total();
}

const Strategy *strategy_at(const StrategyTable *table, size_t row) {
    return (const void *)((const char *)table->rows + row * table->row_size);
}

// One write for each line, since other theorems are traced at the same time.
static void trace_line(const Context *context, char *text) {
    SCOPED char *line = formatted("%s: %*s%s\n", context->theorem->name,
                                  2 * (int)context->steering->depth, "", text);
    fputs(line, stderr);
    release(text);
}

static void add_part(Text *text, const char *before, Term term) {
    SCOPED char *brief = term ? term_brief(term) : NULL;
    if (brief)
        text_format(text, "%s%s", before, brief);
}

static void trace_goal(const Context *context, const StrategyGoal *goal) {
    StrategyGoal *shown = &context->steering->shown;
    if (shown->table == goal->table && shown->given == goal->given &&
        shown->command == goal->command && shown->subject == goal->subject)
        return;
    *shown = *goal;
    Text text = {0};
    text_add(&text, goal->table->title);
    add_part(&text, ": ", goal->subject);
    add_part(&text, " | after ", goal->command);
    add_part(&text, " | given ", goal->given);
    for (char *at = text.bytes; (at = strchr(at, '\n'));)
        *at = ' ';
    trace_line(context, text.bytes);
}

static void trace_tally(const Context *context, const StrategyGoal *goal, size_t row, Tally tally) {
    static const char *const outcomes[] = {[OUTCOME_NOTHING] = "nothing",
                                           [OUTCOME_GIVEN_UP] = "given up",
                                           [OUTCOME_PROGRESS] = "progress",
                                           [OUTCOME_SOLVED] = "solved"};
    Text text = {0};
    text_format(&text, "- %s: %s, work %zu", strategy_at(goal->table, row)->name,
                outcomes[tally.best], tally.work);
    if (tally.turns > 1)
        text_format(&text, ", %zu turns", tally.turns);
    trace_goal(context, goal);
    trace_line(context, text.bytes);
}

static void end_turn(Tally *tally, StrategyOutcome outcome) {
    tally->work += work_so_far() - tally->work_at_start;
    tally->is_running = false;
    tally->best = outcome > tally->best ? outcome : tally->best;
}

static StrategyOutcome run_traced(Context *context, const StrategyGoal *goal, size_t row) {
    Steering *steering = context->steering;
    const Strategy *strategy = strategy_at(goal->table, row);
    bool is_summed = goal->table == steering->summed;
    Tally single = {0}, *tally = is_summed ? &steering->tallies[row] : &single;
    if (!goal->table->is_quick) {
        trace_goal(context, goal);
        trace_line(context, formatted("- %s ...", strategy->name));
    }
    unsigned depth = steering->depth++;
    tally->turns++;
    tally->is_running = true;
    tally->work_at_start = work_so_far();
    StrategyOutcome outcome = goal->table->call(strategy, goal->data);
    end_turn(tally, outcome);
    steering->depth = depth;
    if (!is_summed)
        trace_tally(context, goal, row, single);
    return outcome;
}

StrategyOutcome strategy_run(Context *context, const StrategyGoal *goal, size_t row) {
    const Steering *steering = context->steering;
    const Strategy *strategy = strategy_at(goal->table, row);
    for (size_t i = 0; steering && i < steering->without.count; i++)
        if (strcmp(steering->without.items[i], strategy->name) == 0)
            return OUTCOME_NOTHING;
    return steering && steering->traces ? run_traced(context, goal, row)
                                        : goal->table->call(strategy, goal->data);
}

bool strategies_solve(Context *context, const StrategyGoal *goal) {
    for (size_t row = 0; row < goal->table->count; row++)
        if (strategy_run(context, goal, row) == OUTCOME_SOLVED)
            return true;
    return false;
}

// Most come to nothing, and those share a line.
static void trace_tallies(const Context *context, const StrategyGoal *goal, Tally *tallies) {
    Text idle = {0};
    for (size_t row = 0; row < goal->table->count; row++) {
        Tally *tally = &tallies[row];
        if (tally->is_running)
            end_turn(tally, OUTCOME_GIVEN_UP);
        if (tally->best != OUTCOME_NOTHING)
            trace_tally(context, goal, row, *tally);
        else if (tally->turns)
            text_format(&idle, "%s%s %zu",
                        idle.length ? ", " : "- nothing, with the work of each: ",
                        strategy_at(goal->table, row)->name, tally->work);
    }
    if (idle.length) {
        trace_goal(context, goal);
        trace_line(context, idle.bytes);
    }
}

void strategies_summed(Context *context, const StrategyGoal *goal, void (*work)(void *)) {
    Steering *steering = context->steering;
    if (!steering || !steering->traces) {
        work(goal->data);
        return;
    }
    Steering outer = *steering;
    SCOPED Tally *tallies = allocate(goal->table->count, sizeof *tallies);
    steering->summed = goal->table;
    steering->tallies = tallies;
    work(goal->data);
    outer.shown = steering->shown;
    *steering = outer;
    trace_tallies(context, goal, tallies);
}
