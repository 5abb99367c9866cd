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

Test(command, a_comparison_is_told_and_so_is_the_part_that_differs) {
    const char *wanted = "logical n;\n" HALF;
    char *path = write_file(folder, "spec.phl", wanted);
    EXPECT_CONTAINS(RUN_CHECK("--spec", path, good).out,
                    formatted("spec.phl: half has the same statement in %s\n", good));
    EXPECT_CONTAINS(RUN_CHECK("--json", "--spec", path, good).out,
                    formatted("\"compared\": [{\"theorem\": \"half\", \"met\": true, \"by\": "
                              "\"%s\", \"differs\": null}]",
                              good));
    cr_expect_null(strstr(RUN_CHECK("--json", good).out, "specification"));
    expect_specification(replaced(wanted, "half", "other"), "none has a theorem of that name");
    expect_specification(replaced(wanted, "n > 0", "n > 1"), "differs in: where\n");
    expect_specification(replaced(wanted, "1/2", "1/3"), "differs in: precondition\n");
    expect_specification(replaced(wanted, "logical", "real"), "for every real n\n");
    expect_specification(replaced(wanted, "skip { P(X", "X <- 1 { P(Y"),
                         "differs in: command, postcondition\n");
    EXPECT_CONTAINS(RUN_CHECK("--json", "--spec", path, good).out,
                    "\"differs\": \"command, postcondition\"");
}

Test(command, no_name_forges_a_line) {
    static const char *const changes[][2] = {
        {"rule: resolution", "rule: %s"}, {"name: half", "name: %s"},
        {"uses: []", "uses: [%s]"},       {"uses: []", "%s: []"},
        {"phl-certificate/1", "%s"},      {"steps:\n", "steps:\n      - {name: %s}\n"}};
    for (size_t i = 0; i < LENGTH(changes); i++) {
        char *forged = replaced(changes[i][1], "%s", "\"\\nx.yaml: accepted\\n  b\"");
        Outcome outcome =
            RUN_CHECK(write_file(folder, "x.yaml", replaced(example, changes[i][0], forged)));
        EXPECT_EXIT(outcome, 1);
        EXPECT_CONTAINS(outcome.err, "\\nx.yaml: accepted\\n  b");
        cr_expect(strchr(outcome.err, '\n')[1] == '\0', "%s", outcome.err);
    }
    const char *name = "a\nx.yaml: accepted\n  b", *shown = "a\\nx.yaml: accepted\\n  b";
    EXPECT_CONTAINS(RUN_CHECK(name).err, shown);
    EXPECT_CONTAINS(RUN_CHECK(write_file(folder, name, example)).out, shown);
    EXPECT_CONTAINS(RUN_CHECK(write_file(folder, name, "[")).err, shown);
    EXPECT_CONTAINS(RUN_CHECK("--spec", write_file(folder, name, "$"), good).err, shown);
}

Test(command, a_doubtful_comment_is_accepted_with_a_warning) {
    char *text = replaced(example, "logical n;", "logical n; /* *Ⳇ */");
    Outcome outcome = RUN_CHECK("--json", write_file(folder, "doubt.yaml", text));
    EXPECT_EXIT(outcome, 0);
    EXPECT_CONTAINS(outcome.err, "doubt.yaml:2:9: source:1:16: warning: U+2CC6 ");
    EXPECT_CONTAINS(outcome.out, formatted("\"warnings\": [\"%s/doubt.yaml:2:9: ", folder));
    outcome = RUN_CHECK("--spec", write_file(folder, "spec.phl", "logical n; # א\n" HALF), good);
    EXPECT_EXIT(outcome, 0);
    EXPECT_CONTAINS(outcome.err, "spec.phl:1:14: warning: this letter can reverse");
}

Test(command, a_file_that_an_editor_spoilt_is_told_how) {
    char *text = replaced(example, "\n  logical", "\n\u00a0\u00a0logical");
    EXPECT_CONTAINS(RUN_CHECK(write_file(folder, "x.yaml", text)).err,
                    "line 3 has a no-break space");
    static const char *const changes[][3] = {{"format: ", "format:\u00a0", "line 1 has a no-break"},
                                             {"\n    steps", "\n\tsteps", "indented with a tab"},
                                             {"format", "```yaml\nformat", "line 1 is a fence"},
                                             {"\n", "\r", "end lines with LF or CRLF"}};
    for (size_t i = 0; i < LENGTH(changes); i++)
        EXPECT_CONTAINS(rejection(replaced(example, changes[i][0], changes[i][1])), changes[i][2]);
    EXPECT_CONTAINS(RUN_CHECK(write_bytes(folder, "x.yaml", "\xff\xfe\0\0f\0\0\0", 8)).err,
                    "UTF-32");
    cr_expect_null(strstr(RUN_CHECK(bad).err, "no-break"));
}

// The literal is read, but is too long to evaluate.
Test(command, a_failure_leaves_nothing_for_the_next_file) {
    char *digits = memset(allocate(1 << 22, 1), 'f', (1 << 22) - 1);
    char *step = formatted("rule: evaluation, valid: '|- X < 0x%s'", digits);
    char *big = write_file(folder, "big.yaml",
                           replaced(example, "rule: resolution, uses: [], valid: '|- true'", step));
    Outcome once = RUN_CHECK(big), twice = RUN_CHECK(big, big, good);
    EXPECT_EXIT(twice, 1);
    cr_expect_str_eq(twice.err, formatted("%s%s", once.err, once.err));
    EXPECT_CONTAINS(twice.out, "good.yaml: accepted");
}

Test(command, memory_is_that_of_one_theorem) {
    Text source = {0}, theorems = {0};
    for (int i = 0; i < 40; i++) {
        text_format(&source, "theorem t%d: {X = %d} skip {X = %d} ", i, i, i);
        text_format(&theorems,
                    "- {name: t%d, tables: [{name: T, keys: [X], rows: 0..500000}], "
                    "steps: [{name: s, rule: SKIP, PHL_d: '{X = %d} skip {X = %d}'}]}\n",
                    i, i, i);
    }
    char *path = write_file(folder, "many.yaml",
                            formatted("format: phl-certificate/1\nsource: '%s'\ntheorems:\n%s",
                                      source.bytes, theorems.bytes));
    char *specification = write_file(folder, "many.phl", source.bytes);
    EXPECT_EXIT(RUN_CHECK("--max-memory", "50", "--spec", specification, path, path), 0);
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
    Outcome outcome = RUN_CHECK("--json", "--timeout", "1",
                                write_file(folder, "slow.yaml", replaced(example, old, endless)));
    EXPECT_EXIT(outcome, 1);
    EXPECT_CONTAINS(outcome.err, "limit of --timeout");
    cr_expect_str_eq(outcome.out,
                     "{\"accepted\": false, \"warnings\": [], \"certificates\": [], \"errors\": "
                     "[\"phl-check: not accepted: past the limit of --timeout\"]}\n");

    const char *table = "tables: [{name: T, keys: [X], rows: 0..1000000}]\n    witness: {";
    char *large = write_file(folder, "large.yaml", replaced(example, "witness: {", table));
    EXPECT_EXIT(RUN_CHECK("--max-memory", "100", large), 0);
    outcome = RUN_CHECK("--max-memory", "4", large);
    EXPECT_EXIT(outcome, 1);
    EXPECT_CONTAINS(outcome.err, "limit of --max-memory");
    cr_expect_str_empty(outcome.out);
    EXPECT_CONTAINS(RUN_CHECK("--json", "--max-memory", "4", large).out, "--max-memory\"]}\n");
}

Test(command, a_full_disk_is_no_acceptance) {
    Outcome outcome = RUN("/bin/sh", "-c", "\"$0\" \"$1\" >/dev/full", bin_path("phl-check"), good);
    EXPECT_EXIT(outcome, 1);
    EXPECT_CONTAINS(outcome.err, "cannot write");
}
