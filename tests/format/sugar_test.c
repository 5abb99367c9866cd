// What the second format adds to sources: each form against what it stands for, and its errors.
#include "comment.h"
#include "failure.h"
#include "reading.h"

TestSuite(sugar, .init = start_test, .timeout = 60);

#define DECLARED "logical n; real p; function f(1); array A, B, M(2); "

// The command of `{true} command {true}`, as it is printed.
static const char *command_text(const char *declarations, const char *command) {
    return term_text(
        theorem_of(formatted(DECLARED "%s theorem t: {true} %s {true}", declarations, command))
            ->command);
}

static const char *post_text(const char *declarations, const char *post) {
    return term_text(
        theorem_of(formatted(DECLARED "%s theorem t: {true} skip {%s}", declarations, post))->post);
}

// Each row has a text to follow DECLARED, and part of its message.
static void expect_refusals(size_t count, const char *const rows[][2]) {
    for (size_t i = 0; i < count; i++) {
        const char *message = refusal(formatted(DECLARED "%s", rows[i][0]));
        cr_expect(message && strstr(message, rows[i][1]), "%s: %s", rows[i][0],
                  message ? message : "is read");
    }
}

Test(sugar, cells_are_written_through_their_array) {
    cr_expect_str_eq(command_text("", "A[I] <- A[J]; M[*] <- 0; B <- A"),
                     "A[I] <- A[J]; M[*] <- 0; B <- A");
    cr_expect_str_eq(command_text("", "A[A[0]] <-$ uniform(0, A[0])"),
                     "A@drawn <-$ uniform(0, A[0]); A[A[0]] <- A@drawn");
    static const char *const rows[][2] = {
        {"program c { A <- M }", "another array with 1 index"},
        {"program c { A <- 0 }", "another array with 1 index"},
        {"program c { X <- A }", "a whole array is no value"},
        {"def d = A;", "a whole array is no value"},
        {"program c { A[*] <-$ {0, 1} }", "a whole array cannot be sampled"},
        {"program c { M[0] <- 1 }", "write 2 indices for 'M'"},
        {"def d = A[0, 1];", "write 1 index for 'A'"},
        {"def d = A[p];", "an integer is needed"},
        {"def d = A[0 := 1][0];", "expected ']'"},
        {"program c { X[0] <- 1 }", "'X' is no array"},
        {"def d = X[0];", "'X' is no array"},
        {"program c { A[[P(true) > 0]] <- 1 }", "cannot hold a probability"},
        {"program c { X <- A@drawn }", "'@' has no meaning here"},
        {"array Z(0);", "at least one index"},
        {"program c { Z <- 1 } array Z;", "was used as a program variable"},
        {"theorem t where A[0] = 0: {true} skip {true}", "cannot read a program variable"},
    };
    expect_refusals(LENGTH(rows), rows);
}

Test(sugar, a_call_has_variables_of_its_own) {
    const char *procedures = "def outer = x; proc inc(x) { local y; y <- y + x + outer; return y }"
                             "proc twice(x) { x <- inc(x); A[x] <- inc(x) }";
    cr_expect_str_eq(command_text(procedures, "x <- inc(y)"),
                     "inc@x <- y; inc@y <- 0; inc@y <- inc@y + inc@x + x; x <- inc@y");
    EXPECT_CONTAINS(command_text(procedures, "twice(x)"), "twice@x <- x; inc@x <- twice@x; ");
    EXPECT_CONTAINS(command_text(procedures, "twice(x)"), "; A[twice@x] <- inc@y");
    cr_expect_str_eq(command_text("proc idle {}", "idle"), "skip");
    static const char *const rows[][2] = {
        {"proc r(x) { r(x) }", "cannot be recursive"},
        {"proc r(x) { return x } program c { X <- r(1) + 1 }", "no part of an expression"},
        {"proc r(x) { return x } program c { X <- 1 + r(1) }", "no part of an expression"},
        {"proc r(x) { return x } program c { r(1, 2) }", "takes 1 argument, not 2"},
        {"proc r(x) { return x } program c { r(p) }", "an integer is needed"},
        {"proc r(x) { return x } program c { r([P(true) > 0]) }", "cannot hold a probability"},
        {"proc r { skip } program c { X <- r }", "returns nothing"},
        {"proc r(x) { local x; skip }", "bound twice"},
        {"proc r { skip; local x; skip }", "'local' stands only first"},
        {"proc r { if true then return 1 }", "'return' stands only last"},
        {"proc r { return 1; skip }", "'return' stands only last"},
        {"proc min(x) { skip }", "is a built-in function"},
        {"program c { r(1) }", "write 'proc r"},
    };
    expect_refusals(LENGTH(rows), rows);
}

Test(sugar, procedures_cannot_double_without_end) {
    Text text = {0};
    text_add(&text, "proc p0 { skip }");
    for (int i = 1; i <= 30; i++)
        text_format(&text, "proc p%d { if X > 0 then p%d else p%d }", i, i - 1, i - 1);
    EXPECT_CONTAINS(refusal(text.bytes), "expands past the limit");
}

Test(sugar, a_for_loop_keeps_its_count) {
    cr_expect_str_eq(command_text("", "for I in I .. n + J invariant true { X <- I }"),
                     "I <- I; while I <= n + J do { X <- I; I <- I + 1 }");
    static const char *const rows[][2] = {
        {"program c { for I in 0 .. 9 do I <-$ {0} }", "can assign 'I'"},
        {"program c { for I in 0 .. 9 do for I in 0 .. 9 do skip }", "can assign 'I'"},
        {"program c { for I in 0 .. A[0] do A[1] <- 0 }", "can assign 'A'"},
        {"def last = J; proc r { J <- 0 } program c { for I in 0 .. last do r }", "can assign 'J'"},
        {"program c { for n in 0 .. 9 do skip }", "cannot count"},
        {"program c { for A in 0 .. 9 do skip }", "cannot count"},
        {"program c { for I in 0 .. [exists k. k = I] do skip }", "cannot hold a quantifier"},
    };
    expect_refusals(LENGTH(rows), rows);
}

Test(sugar, new_words_are_still_names) {
    cr_expect_str_eq(
        command_text("", "for <- assert; return <-$ {E}; local <- sum + bitor bitor in"),
        "for <- assert; return <-$ {1: E}; local <- (sum + bitor) bitor in");
    cr_expect_str_eq(command_text("program for { X <- 1 } program assert { for }", "assert; for"),
                     "X <- 1; X <- 1");
    cr_expect_str_eq(command_text("array for, sum;", "for[0] <- sum[1]"), "for[0] <- sum[1]");
    cr_expect_str_eq(post_text("def E(x) = x + 1;", "E(X) = 0"), "X + 1 = 0");
    cr_expect_str_eq(post_text("def old = prime(n); function prime(1);", "old and prime(n) = 0"),
                     "@prime(n) and prime(n) = 0");
}

Test(sugar, bits_and_roots) {
    cr_expect_str_eq(post_text("", "X << n = X + 1 >> 2"), "X * 2^n = (X + 1) div 4");
    cr_expect_str_eq(post_text("", "X << n << 1 = 0"), post_text("", "(X << n) << 1 = 0"));
    cr_expect_str_eq(post_text("", "X = (-6 & 3) + (-6 bitor 3) + 2^-1.5"), "X = 2 - 5 + 2^(-3/2)");
    static const char *const rows[][2] = {
        {"def d = X & 1 xor Y;", "stand side by side"},
        {"def d = X << 1 >> 1;", "stand side by side"},
        {"def d = (X = 0) & (Y = 0);", "write 'and'"},
        {"def d = p & 1;", "an integer is needed"},
        {"def d = X >> -1;", "an integer is needed"},
        {"def d = X^0.5;", "an integer is needed"},
        {"program c { X <- 4^0.5 }", "an integer is needed"},
    };
    expect_refusals(LENGTH(rows), rows);
}

Test(sugar, a_closed_power_is_exact_or_refused) {
    cr_expect_null(refusal("program c { X <- 3^(10^9) mod 2 }"));
    static const char *const rows[][2] = {
        {"program c { X <- 4 * 2^-(3^(10^9) mod 2) }", "a power here passes the limit"},
        {"program c { X <- 4 * 2^-[prime(2)] }", "a power here passes the limit"},
        {"program c { X <- 2 mod 3^(10^9) }", "a power here passes the limit"},
    };
    expect_refusals(LENGTH(rows), rows);
    cr_expect_str_eq(command_text("", "X <- sum[i = -1 .. 0](2^i)"),
                     command_text("const c = sum[i = -1 .. 0](2^i);", "X <- c"));
    EXPECT_CONTAINS(command_text("", "X <- sum[i = -1 .. 0](2^i)"), "power[2]");
}

Test(sugar, a_mean_must_converge) {
    cr_expect_str_eq(post_text("def m(x) = E(x);", "not m(X) = m(X) + E(Y)"),
                     "not (E(X) = E(X) + E(Y)) and converges(X) and converges(Y)");
    cr_expect_str_eq(post_text("", "exists i. E(X + i) = 0"),
                     "(exists k. E(X + k) = 0) and (forall k. converges(X + k))");
    static const char *const rows[][2] = {
        {"theorem t: E(P(true)) = 0", "cannot stand inside P"},
        {"theorem t: P(Pr[skip](true) = 1) = 0", "cannot stand inside P"},
        {"theorem t: converges(X)", "'converges' is not declared"},
        {"theorem t where E(X) = 0: true", "cannot hold a probability"},
        {"theorem t: forall k. Pr[X <- k](true) = 1", "a command cannot read"},
    };
    expect_refusals(LENGTH(rows), rows);
}

Test(sugar, theorems_without_a_triple_and_hints) {
    const Theorem *short_one =
        theorem_of(DECLARED "theorem l: true theorem t: Pr[assert X > 0; X <- 1](X = 1 given Y = "
                            "0) <= ? by l, l(n = n + 1, f = f)");
    cr_expect_str_eq(
        theorem_text(short_one, NULL),
        "theorem t: { P(true) = 1 } skip { Pr[X <- 1](X = 1 and Y = 0) / Pr[X <- 1](Y = 0) <= ? }");
    static const char *const rows[][2] = {
        {"theorem t: X = 0", "program variables stand only inside P"},
        {"theorem t: true by t", "no earlier theorem"},
        {"disprove l: false theorem t: true by l", "no earlier theorem"},
        {"theorem l: true theorem t: true by l(A = 1)", "is no parameter"},
        {"def d = n; theorem l: true theorem t: true by l(d = 1)", "is no parameter"},
        {"theorem l: true theorem t: true by l(n = X)", "cannot read a program variable"},
        {"theorem l: true theorem t: true by l(n = p)", "an integer is needed"},
        {"theorem l: true theorem t: true by l(f = n)", "with as many arguments"},
        {"disprove t: P(true) = ?", "'?' can stand only"},
        {"theorem t: P(true) < ?", "'?' can stand only"},
    };
    expect_refusals(LENGTH(rows), rows);
}

static const char *load(const void *context, const char *path, Text *bytes) {
    (void)context;
    static const char *const files[][2] = {
        {"a.phl", "import \"sub/b.phl\"; import \"./c.phl\"; theorem theirs: true"},
        {"sub/b.phl", "import \"../c.phl\"; import \"l.phl\";"},
        {"c.phl", "const C = 1;"},
        {"<library>/l.phl", "const L = 2;"},
        {"loop.phl", "import \"main.phl\";"},
        {"bad.phl", "\nconst = 1;"},
        {"odd/*#.phl", ""},
    };
    for (size_t i = 0; i < LENGTH(files); i++) {
        if (strcmp(files[i][0], path) == 0) {
            text_add(bytes, files[i][1]);
            return path;
        }
    }
    return NULL;
}

typedef struct {
    const char *text;
    Source *source;
    size_t warnings;
} Import;

static void read_importing(void *context) {
    Import *import = context;
    import->source = source_read_importing("main.phl", import->text, strlen(import->text),
                                           (Importer){load, NULL, "main.phl"});
    import->warnings = comment_warnings(&import->source->input).count;
}

static const char *import_refusal(const char *text) {
    return failure_of(read_importing, &(Import){.text = text});
}

Test(sugar, a_file_is_imported_once) {
    Import import = {.text = "import \"a.phl\"; import \"sub/../c.phl\"; theorem own: C < L"};
    cr_assert_null(failure_of(read_importing, &import));
    cr_expect(import.source->own_theorems == 1 &&
              source_theorem(import.source, "theirs")->imported);
    cr_expect_eq(source_theorem(import.source, "own")->post, term_truth(true));
}

Test(sugar, an_import_names_one_file_or_fails) {
    EXPECT_CONTAINS(import_refusal("import \"loop.phl\";"),
                    "loop.phl:1:8: error: this import closes a cycle");
    EXPECT_CONTAINS(import_refusal("import \"bad.phl\";"), "bad.phl:2:7: error");
    EXPECT_CONTAINS(import_refusal("import \"none.phl\";"), "cannot read 'none.phl'");
    EXPECT_CONTAINS(import_refusal("import \"../c.phl\";"), "cannot read '../c.phl'");
    EXPECT_CONTAINS(import_refusal("import \"/c.phl\";"), "not from the root");
    EXPECT_CONTAINS(import_refusal("import \"c.phl;\n\""), "not closed on its line");
    EXPECT_CONTAINS(import_refusal("import c;"), "in double quotes");
    EXPECT_CONTAINS(import_refusal("const C = 2; import \"c.phl\";"), "declared twice");
}

static const char *load_endless(const void *context, const char *path, Text *bytes) {
    (void)context;
    text_format(bytes, "import \"%s+\";", path);
    return path;
}

static void read_endless(void *text) {
    source_read_importing("main.phl", text, strlen(text), (Importer){.load = load_endless});
}

Test(sugar, imports_have_an_end) {
    EXPECT_CONTAINS(failure_of(read_endless, "import \"a\";"), "the limit of 1024 imported files");
}

Test(sugar, a_cell_of_shared_arrays_is_found_once) {
    Term array = TERM(FILL, term_long(0)), index = expression_of("X", false);
    for (long i = 0; i < 80; i++)
        array = TERM(ITE, TERM(GREATER, index, term_long(i)),
                     TERM(STORE, array, term_long(i), index), array);
    cr_expect_eq(TERM(CELL, array, index)->sort, SORT_INTEGER);
}

Test(sugar, the_name_of_a_file_starts_no_comment) {
    Import import = {.text = "import \"odd/*#.phl\";"};
    cr_expect_null(failure_of(read_importing, &import));
    import.text = "import \"odd/*#.phl\"; /* ★★ */";
    cr_expect(!failure_of(read_importing, &import) && import.warnings == 1);
}
