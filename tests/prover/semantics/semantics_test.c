// The exact semantics, against values worked out by hand.
#include "support.h"

#include "printer.h"
#include "semantics/run.h"
#include "semantics/trace.h"

#include <string.h>

static const Theorem *theorem_of(const char *command, const char *post) {
    char *text =
        formatted("logical n; real p; function f(1); theorem t: { true } %s { %s }", command, post);
    return &source_read("t.phl", text, strlen(text))->theorems.items[0];
}

static Term value_at_zero(const char *formula) {
    return value_of(NULL, theorem_of("skip", formula)->post, (Bindings){0});
}

static RunOutcome run_from_zero(const Theorem *theorem) {
    Distribution input = {0};
    PUSH(input, (WeightedState){.weight = term_long(1)});
    return run_command((Experiment){
        .command = theorem->command, .input = input, .observed = theorem->post, .budget = 20000});
}

// "true", "false" or "unknown", then the lost mass, then "cut" if any is unresolved.
static char *verdict(const char *command, const char *post) {
    const Theorem *theorem = theorem_of(command, post);
    RunOutcome outcome = run_from_zero(theorem);
    Term truth = outcome_truth(NULL, theorem->post, (Bindings){0}, outcome);
    return formatted("%s %s%s", truth ? term_text(truth) : "unknown", term_text(outcome.lost),
                     term_is_long(outcome.unresolved, 0) ? "" : " cut");
}

Test(semantics, operations_are_total_and_euclidean) {
    cr_expect_eq(value_at_zero("(X - 7) div 2 = -4 and (X - 7) mod -2 = 1 and 5 div X = 0 and "
                               "5 mod X = 5 and 1 / X = 0 and X^X = 1 and (X - 1) xor 5 = -6 and "
                               "2^(X - 1) = 1/2 and 2^(X - 1) mod 7 = 0 and f(3) = 0"),
                 term_truth(true));
}

Test(semantics, a_search_that_fails_decides_nothing) {
    cr_expect_eq(value_at_zero("forall k. 0 <= k < 100 -> k * k != 50 + X"), term_truth(true));
    cr_expect_eq(value_at_zero("forall k. 0 <= k < 100 -> k * k != 49 + X"), term_truth(false));
    cr_expect_eq(value_at_zero("exists k. k > X + 1000"), term_truth(true));
    cr_expect_null(value_at_zero("forall k. k * k != 1000000 + X"));
    cr_expect_null(value_at_zero("3^(10^12 + X) > 5"));
    cr_expect_eq(value_at_zero("3^(10^12 + X) > 5 or X = 0"), term_truth(true));
}

Test(semantics, a_range_is_listed_whatever_the_normal_form_of_the_body) {
    cr_expect_eq(value_at_zero("forall k. 0 <= k <= 1 -> (((k - 1)^64 + k)^64)^64 = 1 + X"),
                 term_truth(true));
}

Test(semantics, finite_loops_are_solved_exactly) {
    cr_expect_str_eq(verdict("X <- 3; while 0 < X < 10 do { D <-$ {-1, 1}; X <- X + D }",
                             "P(X = 10) = 3/10 and P(X = 0) = 7/10"),
                     "true 0");
    cr_expect_str_eq(
        verdict("while X < 2 do { if X = 0 then X <-$ {0, 1, 2, 3} }", "P(true) = 2/3"),
        "true 1/3");
    cr_expect_str_eq(verdict("while I < 3 do { B <- 0; while B = 0 do B <-$ {0, 1, 2}; "
                             "S <- S + B; I <- I + 1 }",
                             "P(S = 4) = 3/8"),
                     "true 0");
}

Test(semantics, dead_variables_are_dropped) {
    const char *geometric = "K <-$ uniform(0, 2^128); while X = 0 do { X <-$ {0, 1}; Y <- Y + 1 }";
    cr_expect_str_eq(verdict(geometric, "P(X = 1) = 1"), "true 0");
    cr_expect_str_eq(verdict(geometric, "P(K = 1) = 0"), "unknown 0 cut");
}

Test(semantics, unresolved_mass_gives_intervals) {
    const char *twice = "while X = 0 do { X <-$ {0, 1}; Y <- Y + 1 }; "
                        "while X = 1 do { X <-$ {0, 1}; Y <- Y + 1 }";
    cr_expect_str_eq(verdict(twice, "0.2499 < P(Y = 3) < 0.2501"), "true 0 cut");
    cr_expect_str_eq(verdict(twice, "P(Y = 3) = 1/4"), "unknown 0 cut");
    cr_expect_str_eq(verdict(twice, "P(Y = 3 given Y > 2) = 1/4"), "false 0 cut");
    cr_expect_str_eq(verdict(twice, "forall k. P(Y = k) < 1/5"), "false 0 cut");
}

Test(semantics, empty_ranges_and_invalid_weights) {
    cr_expect_str_eq(verdict("N <-$ {1/4: 0, 3/4: 2}; X <-$ uniform(1, N)", "P(true) = 3/4"),
                     "true 1/4");
    cr_expect_not_null(
        run_from_zero(theorem_of("if X = 1 then X <-$ {p: 1, p: 0}", "true")).invalid);
    cr_expect_null(run_from_zero(theorem_of("X <-$ {p: 1, 1 - p: 0}", "true")).invalid);
}

static Term choose_lowest(Tracer *tracer, Term sampling, Term low, Term high) {
    (void)tracer, (void)sampling, (void)high;
    return low;
}

static char *traced(const char *command) {
    Tracer tracer = {.choose = choose_lowest, .budget = {100, WORK_RUNS}};
    Bindings values = {0};
    TraceEnd end = trace_command(&tracer, theorem_of(command, "true")->command, &values);
    return end == TRACE_ENDED ? bindings_text(values) : end == TRACE_CUT ? "cut" : "stuck";
}

Test(semantics, a_trace_is_a_run_that_can_happen) {
    cr_expect_str_eq(traced("while X < 7 do { D <-$ uniform(2, 2^99); X <- X + D }"),
                     "D = 2, X = 8");
    cr_expect_str_eq(traced("X <-$ {0: 7, 1: 1}"), "stuck");
    cr_expect_str_eq(traced("X <-$ uniform(1, N)"), "stuck");
    cr_expect_str_eq(traced("while true do skip"), "cut");
}

static Term choose_highest(Tracer *tracer, Term sampling, Term low, Term high) {
    (void)tracer, (void)sampling, (void)low;
    return high;
}

Test(semantics, rounds_taken_at_once_end_where_single_rounds_do) {
    static const char *const programs[] = {
        "while X < 1000 do X <- X + 7",
        "while X <= 1001 do X <- X + 7",
        "while X != -900 do { X <- X - 3; S <- S + X * X }",
        "while 999 > X do { X <- X + 1; if X = 500 then Y <- Y + 50 else Y <- Y - 1 }",
        "while X < 2000 do { D <-$ {1, 2}; X <- X + D; if Y >= 300 then Z <- Z + Y else Y <- Y + 1 "
        "}",
        "while X < 900 do { D <-$ uniform(X - 900, 3); X <- X + D; Y <- Y + [X < 600] + (X mod 3) "
        "}",
    };
    for (size_t i = 0; i < LENGTH(programs); i++) {
        Term command = theorem_of(programs[i], "true")->command;
        Bindings ends[2] = {0};
        for (size_t fast = 0; fast < 2; fast++) {
            Tracer tracer = {
                .choose = choose_highest, .budget = {100000, WORK_RUNS}, .may_repeat = fast};
            cr_expect_eq(trace_command(&tracer, command, &ends[fast]), TRACE_ENDED);
            cr_expect_eq(tracer.has_repeated, fast, "%s", programs[i]);
        }
        cr_expect_str_eq(bindings_text(ends[1]), bindings_text(ends[0]));
    }
}
