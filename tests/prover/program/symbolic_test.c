// Commands that are run on terms.
#include "support.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "printer.h"
#include "program/commands.h"
#include "program/symbolic.h"
#include "source.h"

#include <string.h>

static const Theorem *theorem_of(const char *command, const char *post) {
    char *text = formatted("theorem t: { true } %s { %s }", command, post);
    return &source_read("t.phl", text, strlen(text))->theorems.items[0];
}

static Term draw_seven(SymbolicRun *run, Term sampling, Term reached) {
    (void)sampling;
    PUSH(*(Terms *)run->data, normalise(reached));
    return term_long(7);
}

static bool enter_twice(SymbolicRun *run, Term guard, Term reached, size_t rounds) {
    (void)run, (void)guard, (void)reached;
    return rounds < 2;
}

// The left side of the equation after the command is its right side before. Returns the conditions
// under which values were drawn.
static Terms expect_value(const char *command, const char *equation) {
    const Theorem *theorem = theorem_of(command, equation);
    Terms variables = assigned_variables(theorem->command), reached = {0};
    SymbolicRun run = {variables, terms_copy(variables), .draw = draw_seven, .enters = enter_twice,
                       .data = &reached};
    symbolic_run(&run, theorem->command);
    Term value = normalise(symbolic_value(&run, theorem->post->args[0]));
    cr_expect(!run.failed && value == normalise(theorem->post->args[1]), "%s: %s", command,
              term_text(value));
    return reached;
}

Test(symbolic, assignments_read_the_values_before_them) {
    expect_value("X <- X + Y; Y <- X - Y; X <- X - Y", "X + 2 * Y = Y + 2 * X");
}

Test(symbolic, open_branches_are_joined_and_decided_ones_are_not_run) {
    expect_value("if X > 0 then { X <- 0; Y <- 1 } else Y <- X", "Y = ite(X > 0, 1, X)");
    cr_expect_eq(expect_value("X <- 1; if X = 0 then Y <-$ {0, 1} else Y <- 3", "Y = 3").count, 0);
}

Test(symbolic, a_sampling_is_told_when_it_is_reached) {
    Terms reached = expect_value("if X > 0 then skip else Y <-$ {0, 1}", "Y = ite(X > 0, Y, 7)");
    cr_assert_eq(reached.count, 1);
    cr_expect_str_eq(term_text(readable(reached.items[0])), "X < 1");
}

Test(symbolic, only_rounds_with_an_open_guard_are_counted) {
    expect_value("I <- 0; while I < 5 do { I <- I + 1; X <- X + I }", "X = X + 15");
    expect_value("while B > 0 do X <- X + 1", "X = ite(B > 0, ite(B > 0, X + 2, X + 1), X)");
}

Test(symbolic, samplings_and_loops_need_their_hooks) {
    const char *commands[] = {"X <- 1; Y <-$ {0, 1}", "while X > 0 do X <- 0", "X <- 1; skip"};
    for (size_t i = 0; i < LENGTH(commands); i++) {
        Term command = theorem_of(commands[i], "true")->command;
        cr_expect_eq(values_after(command, assigned_variables(command)).count, i == 2, "%s",
                     commands[i]);
    }
}
