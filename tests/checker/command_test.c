// phl-check as a program.
#include "bounds.h"
#include "checking.h"

#include <string.h>

static char *folder, *good, *bad;

static void write_certificates(void) {
    folder = temporary_folder();
    good = write_file(folder, "good.yaml", example);
    bad = write_file(folder, "bad.yaml", replaced(example, "['1/2']", "['1/3']"));
}

TestSuite(command, .init = write_certificates, .timeout = 120);

#define HALF "theorem half where n > 0: { P(X = n) = 1/2 } skip { P(X = n) = 1/2 }"

Test(command, prints_each_theorem_as_it_understood_it) {
    Outcome outcome = RUN_CHECK(good);
    EXPECT_EXIT(outcome, 0);
    EXPECT_CONTAINS(
        outcome.out,
        HALF "\n  for every logical n\n  its assumptions hold at n = 3, p = 1/3; 1/2: {X = 3}");
    EXPECT_CONTAINS(outcome.out, "{ X > f(0) }\n  for every function f(1)\n");
    EXPECT_CONTAINS(outcome.out, "good.yaml: accepted\n");
    cr_expect_str_empty(outcome.err);
}

// For an integer p, this would say nothing of the numbers between 0 and 1.
Test(command, shows_the_sort_of_each_parameter) {
    const char *text =
        "{format: phl-certificate/1, source: 'real p; logical n, unused; theorem t where n < p: "
        "{X > p} skip {X > p}', theorems: [{name: t, steps: [{name: s, rule: SKIP, PHL_d: '{X > p} "
        "skip {X > p}'}]}]}";
    char *path = write_file(folder, "sorts.yaml", text);
    EXPECT_CONTAINS(RUN_CHECK(path).out, "}\n  for every logical n; real p\n  no witness: ");
    EXPECT_CONTAINS(RUN_CHECK("--json", path).out, "real p\", \"witness\": null");
}

Test(command, one_rejection_is_enough_and_shows_no_theorem) {
    Outcome outcome = RUN_CHECK(bad);
    EXPECT_EXIT(outcome, 1);
    cr_expect_str_empty(outcome.out);
    EXPECT_CONTAINS(outcome.err, "bad.yaml:15:9: rejected: theorem half: ");
    EXPECT_EXIT(RUN_CHECK(good, bad), 1);
    EXPECT_EXIT(RUN_CHECK(bad, good), 1);
    EXPECT_EXIT(RUN_CHECK(write_file(folder, "empty.yaml", "")), 1);
}

Test(command, bad_usage) {
    EXPECT_EXIT(RUN_CHECK("--json"), 2);
    EXPECT_EXIT(RUN_CHECK("--no-check", good), 2);
    EXPECT_EXIT(RUN_CHECK(good, "--spec"), 2);
    EXPECT_EXIT(RUN_CHECK("--spec", good, "--spec", good, good), 2);
    EXPECT_EXIT(RUN_CHECK("--spec", formatted("%s/none.phl", folder), good), 2);
    EXPECT_EXIT(RUN_CHECK("--timeout", "0", good), 2);
    EXPECT_EXIT(RUN_CHECK("--max-memory", "1G", good), 2);
    EXPECT_EXIT(RUN_CHECK(folder), 2);
    EXPECT_EXIT(RUN_CHECK(formatted("%s/none.yaml", folder), bad, good), 2);
    EXPECT_CONTAINS(RUN_CHECK("--help").out, "--max-memory");
    EXPECT_CONTAINS(RUN_CHECK("--version").out, "phl-certificate/1 and phl-certificate/2");
}

static void expect_specification(const char *text, const char *reason) {
    Outcome outcome = RUN_CHECK("--spec", write_file(folder, "spec.phl", text), good);
    EXPECT_EXIT(outcome, reason ? 1 : 0);
    EXPECT_CONTAINS(outcome.err, reason ? reason : "");
}

Test(command, a_specification_names_statements) {
    static const char *const changes[][2] = {{"half", "still"},
                                             {"n > 0", "n >= 0"},
                                             {"= 1/2 } skip", "= 1/3 } skip"},
                                             {"skip", "skip; skip"},
                                             {"skip { P(X", "skip { P(Y"},
                                             {"logical", "real"},
                                             {"{ P(X = n) = 1/2 } skip", "{ true } skip"},
                                             {"skip { P(X = n) = 1/2", "skip { P(X = n) = 1"}};
    const char *wanted = "logical n;\n" HALF;
    expect_specification(wanted, NULL);
    expect_specification("logical n; def A = P(X == n); program c { (skip) } # a comment\n"
                         "theorem half where n>0: {A = 0.5} c {A = ?}",
                         NULL);
    for (size_t i = 0; i < LENGTH(changes); i++)
        expect_specification(replaced(wanted, changes[i][0], changes[i][1]),
                             "spec.phl:2:9: rejected: no accepted certificate proves theorem");
    expect_specification(formatted("%s theorem more: {true} skip {true}", wanted), "theorem more");
    expect_specification("logical n;", "the specification holds no theorem");
    expect_specification("theorem", "spec.phl:1:8: error");
    Outcome outcome = RUN_CHECK("--spec", write_file(folder, "spec.phl", wanted), bad);
    EXPECT_CONTAINS(outcome.err, "no accepted certificate proves");
}

Test(command, a_file_past_its_limit) {
    char *spaces = memset(allocate(MAX_SOURCE_BYTES + 2, 1), ' ', MAX_SOURCE_BYTES + 1);
    expect_specification(spaces, formatted("limit of %d bytes", MAX_SOURCE_BYTES));
}

Test(command, json) {
    Outcome outcome = RUN_CHECK("--json", good);
    EXPECT_EXIT(outcome, 0);
    EXPECT_CONTAINS(outcome.out, "{\"accepted\": true, ");
    EXPECT_CONTAINS(outcome.out, "{\"name\": \"half\", \"statement\": \"" HALF
                                 "\", \"parameters\": \"logical n\"");
    EXPECT_CONTAINS(outcome.out, "\"values\": [\"1/2\"]}]}], \"errors\": []}\n");
    outcome = RUN_CHECK("--json", good, write_file(folder, "\"\x1b.yaml", "["));
    EXPECT_EXIT(outcome, 1);
    EXPECT_CONTAINS(outcome.out, "{\"accepted\": false, ");
    EXPECT_CONTAINS(outcome.out, "/\\\"\\u001b.yaml\", \"accepted\": false, \"theorems\": []}");
    cr_expect_null(strchr(outcome.err, '\x1b'));
}

Test(command, running_out_is_no_acceptance) {
    const char *old = "rule: resolution, uses: [], valid: '|- true'";
    const char *endless = "rule: evaluation, valid: '0 < X < 10^7, 0 < Y < 10^7 |- X + Y > 0'";
    Outcome outcome = RUN_CHECK("--timeout", "1",
                                write_file(folder, "slow.yaml", replaced(example, old, endless)));
    EXPECT_EXIT(outcome, 1);
    EXPECT_CONTAINS(outcome.err, "limit of --timeout");

    const char *table = "tables: [{name: T, keys: [X], rows: 0..1000000}]\n    witness: {";
    char *large = write_file(folder, "large.yaml", replaced(example, "witness: {", table));
    EXPECT_EXIT(RUN_CHECK("--max-memory", "100", large), 0);
    outcome = RUN_CHECK("--max-memory", "4", large);
    EXPECT_EXIT(outcome, 1);
    EXPECT_CONTAINS(outcome.err, "limit of --max-memory");
}

Test(command, a_full_disk_is_no_acceptance) {
    Outcome outcome = RUN("/bin/sh", "-c", "\"$0\" \"$1\" >/dev/full", bin_path("phl-check"), good);
    EXPECT_EXIT(outcome, 1);
    EXPECT_CONTAINS(outcome.err, "cannot write");
}
