// Whole certificates of the second format: imports, disproofs, preterms, and what the first lacks.
#include "certificate.h"
#include "checking.h"

#include <string.h>

TestSuite(second_format, .init = start_checking, .fini = stop_checking, .timeout = 120);

#define TRIVIAL "theorem t: {true} skip {true}"
#define GOAL "{name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}"

static char *trivial(const char *declarations, const char *definitions, const char *steps) {
    return formatted("{format: phl-certificate/2, source: '%s " TRIVIAL
                     "', theorems: [{name: t, definitions: '%s', steps: [%s" GOAL "]}]}",
                     declarations, definitions, steps);
}

static void expect_only_second(const char *certificate) {
    EXPECT_VERDICT(certificate, NULL);
    const char *found = rejection(replaced(certificate, "certificate/2", "certificate/1"));
    cr_expect(found && strstr(found, "needs the format phl-certificate/2"), "%s: %s", certificate,
              found ? found : "accepted");
}

Test(second_format, the_first_has_none_of_its_declarations) {
    static const char *const declarations[] = {
        "array A;",
        "proc f {skip}",
        "program c {for I in 0 .. 1 do skip}",
        "program c {assert true}",
        "program c {X <-$ {Y: 0, 1 - Y: 1}}",
        "def d = X & 1;",
        "def d = X bitor 1;",
        "def d = X << 1;",
        "def d = X >> 1;",
        "def d = 2^0.5;",
        "def d = sum[k = 0 .. 1](k);",
        "def d = prod[k = 0 .. 1](k);",
        "def d = Pr[skip](true);",
        "def d = E(X);",
        "def d = prime(X);",
        "def d = 3^(10^9) mod 2;",
        "def d(x) = x mod 2; program c {X <- d(3^(10^9))}",
    };
    for (size_t i = 0; i < LENGTH(declarations); i++)
        expect_only_second(trivial(declarations[i], "", ""));
    static const char *const definitions[] = {
        "array Z;",
        "def d = [* := 0][1];",
        "def d = f@x;",
        "def d = converges(X);",
        "const c = sum[k = 0 .. 1](k);",
        "preterm g = pt[skip](1);",
    };
    for (size_t i = 0; i < LENGTH(definitions); i++)
        expect_only_second(trivial("", definitions[i], ""));
}

Test(second_format, the_first_has_none_of_its_steps) {
    static const char *const steps[] = {
        "{name: a, rule: range, with: ['sum[k = 0 .. 1](k)', '0'], valid: '|- true'},",
        "{name: a, rule: power-residue, with: [X, X, X], valid: '|- true'},",
    };
    for (size_t i = 0; i < LENGTH(steps); i++)
        expect_only_second(trivial("", "", steps[i]));
    char *text = trivial("", "", "{name: a, rule: evaluation, valid: '|- 3^(10^9) mod 2 = 1'},");
    EXPECT_VERDICT(text, NULL);
    EXPECT_VERDICT(replaced(text, "certificate/2", "certificate/1"), "a power passes the limit");
}

Test(second_format, the_first_has_none_of_its_theorems) {
    const char *form = "{format: phl-certificate/2, source: '%s', theorems: [{name: t, %s}]}";
    const char *skip = "steps: [{name: a, rule: SKIP, PHL: '{P(true) = 1} skip {P(true) = 1}'}]";
    expect_only_second(formatted(form, "theorem t: P(true) = 1", skip));
    expect_only_second(
        formatted(form, "disprove t: {P(true) = 0} skip {false}", "witness: {states: []}"));
    expect_only_second(formatted(form, "theorem t: {P(true) <= 1} skip {P(true) <= ?}",
                                 "values: ['1'], steps: [{name: a, rule: SKIP, PHL: '{P(true) <= "
                                 "1} skip {P(true) <= 1}'}]"));
}

#define THEIRS "{name: theirs, steps: [{name: a, rule: AS, PHL_d: '{true} X <- 1 {X = 1}'}]}, "

static const char importing[] =
    "{format: phl-certificate/2, source: 'import \"lib.phl\"; theorem own: {true} c {X = 1}',"
    " imports: {lib.phl: 'program c {X <- 1} theorem theirs: {true} c {X = 1} theorem open: "
    "false'},"
    " theorems: [" THEIRS
    "{name: own, steps: [{name: a, rule: lemma, cites: theirs, PHL_d: '{true} c {X = 1}'}]}]}";

Test(second_format, an_imported_theorem_counts_only_with_its_proof) {
    expect_only_second(importing);
    Verdict verdict = check_certificate("c", importing, strlen(importing), (Input){0});
    cr_expect_eq(verdict.theorems.count, 2);
    EXPECT_VERDICT(replaced(importing, THEIRS, ""), "no earlier theorem 'theirs' has been proved");
    EXPECT_VERDICT(replaced(importing, "cites: theirs", "cites: open"),
                   "no earlier theorem 'open'");
    EXPECT_VERDICT(replaced(importing, "{X <- 1}", "{X <- 2}"), "theorem theirs: the command");
    EXPECT_VERDICT(replaced(importing, "rule: AS,", "rule: lemma, cites: own,"),
                   "no earlier theorem 'own'");
    EXPECT_VERDICT(replaced(importing, " theorem own: {true} c {X = 1}", ""), "holds no theorem");
}

Test(second_format, imports_hold_exactly_the_files) {
    EXPECT_VERDICT(replaced(importing, "{lib.phl:", "{other.phl:"), "cannot read 'lib.phl'");
    EXPECT_VERDICT(replaced(importing, "{lib.phl:", "{other.phl: '', lib.phl:"), "is not imported");
    EXPECT_VERDICT(replaced(importing, "{lib.phl:", "{'<library>/lib.phl':"), NULL);
    EXPECT_VERDICT(replaced(importing, "{lib.phl: ", "{lib.phl: [], x: "), "cannot read 'lib.phl'");
    EXPECT_VERDICT(replaced(trivial("", "", ""), "theorems:", "imports: {}, theorems:"), "or none");
}

static char *disproof(const char *statement, const char *witness) {
    return formatted("{format: phl-certificate/2, source: 'logical n; real p; array A; disprove t "
                     "%s', theorems: [{name: t, witness: {%s}}]}",
                     statement, witness);
}

#define ONE_STATE "states: [{weight: '1'}]"
#define UNSATISFIED "expected the witness to satisfy"

Test(second_format, a_disproof_meets_the_assumptions_and_fails_the_claim) {
    EXPECT_VERDICT(disproof("where n > 0: n > 1", "parameters: {n: '1'}, " ONE_STATE), NULL);
    EXPECT_VERDICT(disproof("where n > 0: n > 1", "parameters: {n: '2'}, " ONE_STATE), UNSATISFIED);
    EXPECT_VERDICT(disproof("where n > 0: n > 1", ONE_STATE), UNSATISFIED);
    EXPECT_VERDICT(disproof(": false", "states: [{weight: '1/2'}]"), UNSATISFIED);
    EXPECT_VERDICT(disproof(": 2 * n != 1", "parameters: {n: '1/2'}, " ONE_STATE),
                   "an integer is needed");
    char *text = disproof(": false", ONE_STATE);
    EXPECT_VERDICT(replaced(text, ", witness: {" ONE_STATE "}", ""),
                   "the key 'witness' is missing");
    EXPECT_VERDICT(replaced(text, "witness:", "steps: [], witness:"), "the key 'steps' is unknown");
    EXPECT_VERDICT(replaced(text, "disprove", "theorem"), "the key 'steps' is missing");
}

Test(second_format, weights_that_are_no_distribution_disprove_unless_they_read_the_state) {
    const char *two = "parameters: {p: '2'}, states: [{weight: '1', values: {Y: '2'}}]";
    EXPECT_VERDICT(disproof(": {false} X <-$ {p: 0, 1 - p: 1} {true}", two), NULL);
    EXPECT_VERDICT(disproof(": Pr[X <-$ {p: 0, 1 - p: 1}](true) >= 0", two), NULL);
    EXPECT_VERDICT(disproof("where p < 1: {false} X <-$ {p: 0, 1 - p: 1} {true}", two),
                   UNSATISFIED);
    EXPECT_VERDICT(disproof(": {false} X <-$ {Y: 0, 1 - Y: 1} {true}", two), UNSATISFIED);
}

Test(second_format, a_witness_gives_arrays_and_means_their_values) {
    const char *states =
        "states: [{weight: '1/2', values: {A: '[* := 2][0 := 5]'}}, {weight: '1/4'}]";
    EXPECT_VERDICT(disproof(": {E(A[0] + A[1] + 1) = 17/4} skip {false}", states), NULL);
    EXPECT_VERDICT(disproof(": {E(A[0] + A[1]) = 7} skip {false}", states), UNSATISFIED);
    EXPECT_VERDICT(disproof(": false", "states: [{weight: '1', values: {A: '[* := n]'}}]"),
                   "expected literals");
    EXPECT_VERDICT(disproof(": false", "states: [{weight: '1', values: {A: '1'}}]"),
                   "an array is out of place");
}

// That a run from X = 1 ends where X != 0.
#define FROM_ONE "X <- 1; skip"
#define ENDS_WRONGLY                                                                               \
    "states: [{weight: '1', values: {X: '1'}}], steps: ["                                          \
    "{name: a, rule: pt-skip, pt: '|- pt[skip]([X != 0]) = [X != 0]'},"                            \
    "{name: b, rule: pt-assign, pt: '|- pt[X <- 1]([X != 0]) = 1'},"                               \
    "{name: c, rule: pt-seq, uses: [b, a], pt: '|- pt[" FROM_ONE "]([X != 0]) = 1'},"              \
    "{name: d, rule: preterm, uses: [c], with: ['pt[" FROM_ONE                                     \
    "]([X != 0])'], valid: '|- pt[" FROM_ONE "]([X != 0]) = 1'},"                                  \
    "{name: e, rule: expectation, uses: [d], with: ['true', '1', 'Pr[" FROM_ONE                    \
    "](X != 0)', '-1', 'P(true)'], valid: '|- Pr[" FROM_ONE "](X != 0) = P(true)'},"               \
    "{name: f, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) = 1, Pr[" FROM_ONE         \
    "](X != 0) = P(true) |- Pr[" FROM_ONE "](X != 0) > 0'},"                                       \
    "{name: g, rule: resolution, uses: [e, f], valid: 'P(true) = 1 |- Pr[" FROM_ONE                \
    "](X != 0) > 0'}]"

Test(second_format, a_disproof_runs_the_command_from_its_own_state) {
    char *text = disproof(": {X > 0} skip {X = 0}", ENDS_WRONGLY);
    EXPECT_VERDICT(text, NULL);
    const char *last = "the last step of the witness";
    EXPECT_VERDICT(replaced(text, "{X > 0}", "{X = 0}"), last);
    EXPECT_VERDICT(replaced(text, "{X = 0}", "{X = 1}"), last);
    EXPECT_VERDICT(replaced(text, "} skip {", "} X <- 0 {"), last);
    EXPECT_VERDICT(replaced(text, "{X: '1'}", "{X: '2'}"), last);
    EXPECT_VERDICT(disproof(": {true} while true do skip {false}", ONE_STATE), UNSATISFIED);
}

Test(second_format, a_disproof_does_not_meet_a_specification_of_the_theorem) {
    char *text = disproof(": false", ONE_STATE);
    const char *const specifications[][2] = {{"disprove t: false", ""},
                                             {"theorem t: false", "whether it is disproved"}};
    for (size_t i = 0; i < LENGTH(specifications); i++) {
        Input file = {.name = "s.phl"};
        text_add(&file.text, specifications[i][0]);
        Verdict verdict = check_certificate("c", text, strlen(text), file);
        cr_expect_str_eq(verdict.theorems.items[0].differing, specifications[i][1]);
    }
}

#define LOOP "preterm g(X) = pt[while X > 0 do skip](1); "

Test(second_format, a_preterm_depends_on_its_formals_and_on_earlier_names) {
    static const char *const rows[][2] = {
        {"logical y; preterm g(y, A, X, Unread) = pt[A[0] <- X + n](y);", NULL},
        {"preterm g = pt[skip](X);", "expected as formals"},
        {"preterm g = pt[X <- 1](1);", "expected as formals"},
        {"preterm g(X) = pt[skip](A[X]);", "expected as formals"},
        {"logical y; preterm g(X) = pt[skip](y);", "expected as formals"},
        {"preterm g(X, X) = pt[skip](X);", "expected as formals"},
        {"preterm g(X + 1) = pt[skip](X);", "expected as formals"},
        {"preterm g(n) = pt[skip](n);", "expected as formals"},
        {"preterm g(X) = pt[skip](1 - g(X));", "'g' is not declared"},
        {"preterm g(X) = pt[skip](P(X = 0));", "cannot hold a probability"},
        {"preterm g(X) = pt[skip](pt[skip](1));", "cannot hold a probability"},
        {"preterm g(X) = pt[skip](1); approximant h of g: true;", "the preterm of a loop"},
        {"approximant h of n: true;", "the preterm of a loop"},
        {LOOP "approximant h of g: true; approximant i of h: true;", "the preterm of a loop"},
        {LOOP "approximant h of g: h(X) <= P(true);", "cannot hold a probability"},
        {LOOP "fun later(x) = h(x); approximant h of g: later(X) < 1;", "'h' is not declared"},
        {"fun c(x) = [* := x];", "a named function cannot"},
    };
    for (size_t i = 0; i < LENGTH(rows); i++)
        EXPECT_VERDICT(trivial("logical n; array A;", rows[i][0], ""), rows[i][1]);
}

Test(second_format, evaluation_reads_only_so_many_cells_through_others) {
    Text listed = {0}, others = {0};
    for (int i = 0; i < 1200; i++) {
        text_format(&listed, "A[%d] = 0, ", i);
        text_format(&others, "A[X + %d] + ", i);
    }
    char *step = formatted("{name: a, rule: evaluation, valid: '%sX = 0 |- %s0 >= 0'},",
                           listed.bytes, others.bytes);
    EXPECT_VERDICT(trivial("array A;", "", step), "passes the limit of 8388608 steps");
}

// The checker starts afresh between theorems once they have taken enough memory.
Test(second_format, lemmas_and_the_format_outlast_a_fresh_start) {
    char *text = replaced(importing, "{name: theirs,",
                          "{name: theirs, tables: [{name: T, keys: [x], columns: [{name: v, sort: "
                          "integer, formula: x}], rows: '0..1000000'}],");
    EXPECT_VERDICT(text, NULL);
    EXPECT_VERDICT(replaced(text, "'{true} c {X = 1}'}]}]", "'{true} c {X = 2}'}]}]"),
                   "the postcondition");
    const char *first =
        "{format: phl-certificate/1, source: 'theorem s: {true} skip {true} " TRIVIAL
        "', theorems: ["
        "{name: s, tables: [{name: T, keys: [x], columns: [{name: v, sort: integer, formula: x}], "
        "rows: '0..1000000'}], steps: [" GOAL "]},"
        "{name: t, definitions: 'array Z;', steps: [" GOAL "]}]}";
    EXPECT_VERDICT(first, "needs the format");
}
