// A spent budget, a stated limit, a bug and exhausted memory each end a search in their own way.
#include "base/attempt.h"
#include "base/workspace.h"
#include "bounds.h"
#include "support.h"

#include <criterion/redirect.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

enum { EXIT_EXHAUSTED = 42 };

static const char *last_note;

static void keep_note(RemarkKind kind, size_t offset, const char *message) {
    (void)kind, (void)offset;
    last_note = message;
}

static Context context = {.remark = keep_note};

static void abort_on_bug(void) {
    setenv("PHL_ABORT_ON_BUG", "1", true);
}

TestSuite(attempt, .init = abort_on_bug);

static void spend_for_ever(void *argument) {
    (void)argument;
    for (;;)
        spend(10);
}

static void nest_too_deeply(void *argument) {
    (void)argument;
    Term skip = term_make(SKIP, 0, NULL), command = skip;
    for (size_t i = 0; i <= MAX_TERM_DEPTH; i++)
        command = TERM(WHILE, term_truth(true), command);
}

static void add_a_formula(void *argument) {
    (void)argument;
    TERM(ADD, term_long(1), term_truth(true));
}

static void add_a_formula_in_a_workspace(void *argument) {
    workspace_run(NULL, add_a_formula, argument, 100);
}

static void ask_for_too_much(void *argument) {
    (void)argument;
    allocate(1 << 30, 1);
}

static void exit_exhausted(void) {
    _exit(EXIT_EXHAUSTED);
}

Test(attempt, a_spent_budget_is_counted_and_is_no_bug) {
    size_t before = work_total();
    cr_expect_not(workspace_run(&context, spend_for_ever, NULL, 105));
    cr_expect_eq(last_failure(), FAILURE_BUDGET);
    cr_expect_eq(work_done[WORK_SOLVER], 100);
    cr_expect_gt(work_total(), before);
    cr_expect_null(last_note);
}

Test(attempt, a_limit_is_named_and_is_no_bug) {
    EXPECT_CONTAINS(search_attempt(&context, nest_too_deeply, NULL), "limit of 200000");
    cr_expect_eq(last_failure(), FAILURE_LIMIT);
    cr_expect_null(last_note);
}

Test(attempt, a_bug_is_an_internal_error) {
    unsetenv("PHL_ABORT_ON_BUG");
    const char *message = "internal error: a number is needed here";
    EXPECT_CONTAINS(search_attempt(&context, add_a_formula, NULL), message);
    EXPECT_CONTAINS(last_note, message);
    EXPECT_CONTAINS(search_attempt(&context, add_a_formula_in_a_workspace, NULL), message);
}

Test(attempt, a_bug_aborts_on_request, .signal = SIGABRT) {
    cr_redirect_stderr();
    search_attempt(&context, add_a_formula, NULL);
}

Test(attempt, a_bug_in_the_solver_aborts_on_request, .signal = SIGABRT) {
    cr_redirect_stderr();
    workspace_run(&context, add_a_formula, NULL, 100);
}

Test(attempt, exhausted_memory_ends_the_process, .exit_code = EXIT_EXHAUSTED) {
    memory_configure(1 << 20, exit_exhausted);
    search_attempt(&context, ask_for_too_much, NULL);
}

Test(budget, takes_all_or_nothing_before_and_what_is_left_after) {
    Budget budget = {10, WORK_RUNS};
    cr_expect_not(budget_take(&budget, 11));
    cr_expect(budget_take(&budget, 3));
    cr_expect(budget_spend(&budget, 6));
    cr_expect_not(budget_spend(&budget, 5));
    cr_expect_eq(work_done[WORK_RUNS], 10);
}
