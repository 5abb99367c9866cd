// Whole certificates: what ties a derivation to its theorem.
#include "bounds.h"
#include "checking.h"

#include <string.h>

TestSuite(certificate, .init = start_checking, .fini = stop_checking, .timeout = 120);

const char example[] = "format: phl-certificate/1\n"
                       "source: |\n"
                       "  logical n; real p; function f(1);\n"
                       "  theorem still: { X > f(0) } skip { X > f(0) }\n"
                       "  theorem half where n > 0: { P(X = n) = 1/2 } skip { P(X = n) = ? }\n"
                       "theorems:\n"
                       "  - name: half\n"
                       "    values: ['1/2']\n"
                       "    witness:\n"
                       "      parameters: {n: '3', p: '1/3'}\n"
                       "      states: [{weight: '1/2', values: {X: '3'}}, {weight: '1/4'}]\n"
                       "    definitions: |\n"
                       "      logical k; def H = P(X = n) = 1/2;\n"
                       "    steps:\n"
                       "      - {name: h, rule: SKIP, PHL: '{H} skip {H}'}\n"
                       "  - name: still\n"
                       "    witness: {states: [{weight: '1', values: {X: '1'}}]}\n"
                       "    steps:\n"
                       "      - {name: a, rule: resolution, uses: [], valid: '|- true'}\n"
                       "      - {name: b, rule: SKIP, PHL_d: '{X > f(0)} skip {X > f(0)}'}\n";

#define CHANGE(old, new, reason) EXPECT_VERDICT(replaced(example, old, new), reason)

Test(certificate, the_example_is_accepted) {
    EXPECT_VERDICT(example, NULL);
}

Test(certificate, a_rejection_names_place_step_rule_and_both_sides) {
    CHANGE("{X > f(0)} skip", "{X > 7} skip",
           "c.yaml:20:9: rejected: theorem still: step b: rule SKIP: the precondition: "
           "expected X > f(0), but found X > 7");
    CHANGE("'|- true'", "'|- )'", "c.yaml:19:54: rejected: theorem still: step a: ");
    CHANGE("logical n;", "logical n", "source:1:11: error: expected ';'");
}

Test(certificate, no_key_is_ignored) {
    CHANGE("/1\n", "/2\n", NULL);
    CHANGE("/1\n", "/3\n", "expected the format phl-certificate/1 or phl-certificate/2");
    CHANGE("theorems:", "check: 'no'\ntheorems:", "the key 'check' is unknown");
    CHANGE("name: half\n", "name: half\n    trusted: 'yes'\n", "the key 'trusted' is unknown");
    CHANGE("name: h,", "name: h, admit: 'yes',", "the key 'admit' is unknown");
    CHANGE("witness: {", "witness: {note: x, ", "the key 'note' is unknown");
    CHANGE("{weight: '1/4'", "{weight: '1/4', note: x", "the key 'note' is unknown");
    CHANGE("    witness: {", "    tables: [{name: T, keys: [X], rows: '', x: y}]\n    witness: {",
           "the key 'x' is unknown");
    CHANGE("    witness: {",
           "    tables: [{name: T, keys: [X], rows: '', columns: [{x: y}]}]\n    witness: {",
           "the key 'x' is unknown");
    CHANGE("name: h,", "name: h, name: h,", "the key 'name' is repeated");
    CHANGE("rule: SKIP, PHL:", "PHL:", "the key 'rule' is missing");
    CHANGE("uses: []", "uses: [[]]", "expected text, but found a list");
    CHANGE("logical k;", "logical k; theorem", "expected the end of the text");
}

Test(certificate, each_theorem_has_one_derivation) {
    CHANGE("theorems:", "  theorem more: { true } skip { false }\ntheorems:",
           "theorem more: this theorem has no derivation");
    CHANGE("name: half", "name: other", "the source has no theorem 'other'");
    CHANGE("name: half", "name: still", "'still' has a second derivation");
    EXPECT_VERDICT("{format: phl-certificate/1, source: '', theorems: []}", "holds no theorem");
}

Test(certificate, a_step_has_one_name_and_one_conclusion) {
    CHANGE("name: b", "name: a", "an earlier step has this name");
    CHANGE(", valid: '|- true'", "", "expected one conclusion, but found 0");
    CHANGE("valid: '|- true'", "valid: '|- true', PHL: x", "expected one conclusion, but found 2");
}

Test(certificate, derivations_share_nothing) {
    CHANGE("uses: []", "uses: [h]", "no earlier step is named 'h'");
    CHANGE("'|- true'", "'|- H'", "a formula is needed");
    CHANGE("rule: resolution, uses: [], valid: '|- true'", "rule: where, valid: '|- n > 0'",
           "follow from");
    CHANGE("logical k;", "logical n;", "'n' is declared twice");
    CHANGE("logical k;", "def X = 0;", "'X' was used as a program variable");
}

Test(certificate, the_last_step_is_the_theorem) {
    CHANGE("still: { X > f(0) }", "still: { true }", "the precondition of the last step");
    CHANGE("skip { X > f(0) }", "X <- 0 { X > f(0) }", "the command of the last step");
    CHANGE("skip { X > f(0) }", "skip { false }", "the postcondition of the last step");
    CHANGE("\n      - {name: h, rule: SKIP, PHL: '{H} skip {H}'}", " []", "a triple of PHL as");
    CHANGE("PHL: '{H} skip {H}'", "PHL_d: '{true} skip {true}'", "a triple of PHL as");
    EXPECT_VERDICT(formatted("%s      - {name: c, rule: mass, valid: '|- true'}", example),
                   "a triple of PHL_d as the last step");
}

Test(certificate, values_are_those_that_were_proved) {
    CHANGE("['1/2']", "['0.5']", NULL);
    CHANGE("['1/2']", "['1/3']", "the postcondition of the last step");
    CHANGE("['1/2']", "[]", "expected 1 values, but found 0");
    CHANGE("['1/2']", "['1/2', '1']", "expected 1 values, but found 2");
    CHANGE("['1/2']", "['P(X = n)']", "expected a rational number");
}

Test(certificate, a_witness_satisfies_the_assumptions) {
    CHANGE("{X: '1'}", "{X: '0'}", "expected the witness to satisfy");
    CHANGE("where n > 0", "where n > 3", "expected the witness to satisfy");
    CHANGE("weight: '1/2'", "weight: '1/3'", "expected the witness to satisfy");
    CHANGE("weight: '1/4'", "weight: '3/4'", "add up to at most 1");
    CHANGE("weight: '1/4'", "weight: '-1/4'", "positive weights");
    CHANGE("{X: '1'}", "{X: '1/2'}", "an integer is needed");
    CHANGE("{X: '1'}", "{X: '1', (X): '0'}", "X cannot be given a value");
    CHANGE("{X: '1'}", "{X: '1', n: '0'}", "n cannot be given a value");
    CHANGE("{X: '1'}", "{X + 1: '1'}", "X + 1 cannot be given a value");
    CHANGE("[{weight: '1', values: {X: '1'}}]", "[]", "expected one state");
}

// A proof need not look at a sampling, but its theorem says that the weights are a distribution.
Test(certificate, every_sampling_of_a_theorem_is_a_distribution) {
    const char *text =
        "{format: phl-certificate/1, source: 'real p; program c { if X = 0 then X <-$ {p: 0, 1 - "
        "p: 1} } theorem t where 0 <= p <= 1: {true} c {P(true) >= 0}', theorems: [{name: t, "
        "steps: "
        "[{name: w, rule: where, valid: '|- 0 <= p <= 1'},"
        "{name: s, rule: preterm, with: ['pt[c](P(true))'], valid: '|- pt[c](P(true)) >= 0'},"
        "{name: i, rule: IF, PHL: '{pt[c](P(true)) >= 0} c {P(true) >= 0}'},"
        "{name: t, rule: CONS, uses: [i, s], PHL: '{true} c {P(true) >= 0}'}]}]}";
    EXPECT_VERDICT(text, NULL);
    EXPECT_VERDICT(replaced(text, "'|- 0 <= p <= 1'", "'|- 0 <= p'"), "for the weights of");
    EXPECT_VERDICT(replaced(text, "'|- 0 <= p <= 1'", "'p = 0 |- 0 <= p <= 1'"), "for the weights");
    EXPECT_VERDICT(replaced(text, "'|- 0 <= p <= 1'", "'|- 0 <= p <= 1, p = 2'"),
                   "for the weights");
}

Test(certificate, one_that_is_cut_at_any_byte_is_rejected) {
    for (size_t length = 0; length + 1 < strlen(example); length++) {
        const char *found = rejection(formatted("%.*s", (int)length, example));
        cr_expect(found && strncmp(found, "c.yaml:", 7) == 0, "after %zu bytes", length);
    }
}

Test(certificate, what_is_read_is_what_is_checked) {
    CHANGE("logical n;", "# \u202e\u202c\n  logical n;", "U+202E can make text look like other");
    CHANGE("theorems:", "# \rx: y\ntheorems:", "U+000D can make text look like other");
    CHANGE("logical n;", "# \u2028  logical n;", "U+2028 can make text look like other");
    CHANGE("'|- true'", "\"|- true # \\u202e\"", "U+202E can make text look like other");
    CHANGE("'|- true'", "\"|- true\\0, false\"", "NUL");
    CHANGE("skip { X > f(0) }", "skip { \u0425 > f(0) }", "U+0425");
    CHANGE("theorems:", "# \xfc\ntheorems:", "c.yaml:6:3: rejected: this is not YAML: invalid");
    CHANGE("name: h,", "name: &h h,", "no alias, anchor or tag");
    EXPECT_VERDICT(formatted("%s---\n%s", example, example), "a second YAML document");
}

// Definitions d1 to d80, each of which uses the one before twice. In `body`, @ is that one.
static char *with_doubling(const char *first, const char *keyword, const char *body) {
    Text text = {0};
    text_add(&text, first);
    for (int i = 1; i <= 80; i++) {
        const char *before = formatted("d%d", i - 1);
        text_format(&text, "%s d%d(x) = %s;", keyword, i,
                    replaced(replaced(body, "@", before), "@", before));
    }
    return replaced(example, "logical k;", text.bytes);
}

Test(certificate, sharing_is_free_but_expansion_is_limited) {
    char *text = with_doubling("def d0(x) = x;", "def", "@(x) + @(x)");
    EXPECT_VERDICT(replaced(text, "{H} skip", "{H and d80(n) = 2^80 * n} skip"), NULL);
    EXPECT_VERDICT(with_doubling("def d0(x) = x;", "def", "@(x + 1) * @(x + 2)"),
                   "expanding and computing this passes the limit");
}

Test(certificate, multiplying_out_is_limited) {
    char *text = with_doubling("def d0(x) = x;", "def", "@(x) * @(x)");
    EXPECT_VERDICT(replaced(text, "{H} skip", "{d80(n) = 0} skip"),
                   formatted("limit of %d on its degree", MAX_DEGREE));
    CHANGE("{H} skip", "{(((n + 1)^64)^64)^64 = 0} skip",
           formatted("limit of %d factors", MAX_PRODUCT_SIZE));
}

// Program variables are no bits of a machine word.
Test(certificate, the_hundredth_variable_counts) {
    Text sum = {0};
    for (int i = 0; i < 100; i++)
        text_format(&sum, "V%d + ", i);
    const char *step = "rule: wp-assign, wp: 'wp[V99 <- 0](%s0 > 0) = %s0 > 0'";
    const char *old = "rule: resolution, uses: [], valid: '|- true'";
    CHANGE(old, formatted(step, sum.bytes, replaced(sum.bytes, "V99 + ", "")), NULL);
    CHANGE(old, formatted(step, sum.bytes, sum.bytes), "the precondition");
}

static char *specification(void) {
    return read_file(source_path("format/SPEC.md"));
}

Test(certificate, the_example_of_the_specification_is_accepted) {
    char *start = strstr(specification(), "```yaml\nformat:") + strlen("```yaml\n");
    *strstr(start, "```") = '\0';
    EXPECT_VERDICT(start, NULL);
}

// Their tables have a name in quotes at the start of each row.
Test(certificate, the_specification_names_every_rule_and_fact) {
    const char *text = specification();
    const char *code = formatted("%s%s", read_file(source_path("checker/rules.c")),
                                 read_file(source_path("checker/facts.c")));
    cr_assert(strstr(code, "\n    {\""));
    while ((code = strstr(code + 1, "\n    {\""))) {
        const char *name = strchr(code, '"') + 1;
        const char *quoted = formatted("`%.*s`", (int)strcspn(name, "\""), name);
        cr_expect(strstr(text, quoted), "%s is missing", quoted);
    }
}
