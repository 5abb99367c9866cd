// Tables and the rule `evaluation`: what is accepted, beside what is rejected and why.
#include "bounds.h"
#include "claim.h"
#include "failure.h"
#include "rules.h"
#include "source.h"
#include "support.h"
#include "table.h"

#include <stdlib.h>
#include <string.h>

static void forget(void) {
    code_forget();
    terms_forget();
    release_all();
}

TestSuite(evaluation, .init = memory_adopt_gmp, .fini = forget);

typedef struct {
    const char *tables, *definitions, *clause;
    const char *problem;
} Case;

static Input input_of(const char *string) {
    Input input = {.name = "case"};
    text_add(&input.text, string);
    return input;
}

static void read_declarations(Reader *reader, void *result) {
    (void)result;
    while (read_declaration(reader)) {
    }
}

static void check(void *context) {
    const Case *it = context;
    const char *parameters = "logical n; real p; function secret(1);";
    Scope scope = {.outer = &source_read("case", parameters, strlen(parameters))->scope};
    Reader reader = {.scope = &scope, .in_certificate = true};
    Document document = {0};
    document_read(&document, it->tables, strlen(it->tables));
    Tables tables = tables_declare(&document, &document.root, &reader);
    Input definitions = input_of(it->definitions), clause = input_of(it->clause);
    reader_run(&reader, &definitions, read_declarations, NULL);
    tables_fill(&document, tables, &reader);
    Claim claim = {.kind = CLAIM_VALID};
    reader_run(&reader, &clause, read_claim, &claim);
    rule_evaluation(&(Inference){.claim = &claim});
}

static void *attempt_case(void *context) {
    ((Case *)context)->problem = attempt(check, context);
    return NULL;
}

// `reason` is part of the message, or NULL if the case must be accepted.
static void expect(Case it, const char *reason) {
    cr_assert(run_on_deep_stack(attempt_case, &it));
    if (!reason)
        cr_expect_null(it.problem, "%s %s: %s", it.tables, it.clause, it.problem);
    else
        cr_expect(it.problem && strstr(it.problem, reason),
                  "%.300s %s: expected '%s', but found '%s'", it.tables, it.clause, reason,
                  it.problem ? it.problem : "no failure");
}

#define ACCEPTED NULL
#define UNTRUE "all are false"
#define UNDECIDED "decide none"

static void expect_clause(const char *clause, const char *reason) {
    const char *tables =
        "[{name: T, keys: [a, b], rows: \"0 1 1/2 5\\n2 -1..1 -6/4 7\\n3 3 0 8\","
        "  columns: [{name: v, sort: real}, {name: w, sort: integer, otherwise: 9}]},"
        " {name: Empty, keys: [a], rows: ''}]";
    expect((Case){tables, "fun first(a, b) = a; fun inside(a) = T(a, a);", clause, NULL}, reason);
}

// One table T(k) with one column v, which has these further fields.
static void expect_column(const char *fields, const char *rows, const char *clause,
                          const char *reason) {
    char *tables =
        formatted("[{name: T, keys: [k], columns: [{name: v, %s}], rows: \"%s\"}]", fields, rows);
    expect((Case){tables, "fun next(k) = v(k + 1);", clause, NULL}, reason);
}

Test(evaluation, operators_follow_the_language) {
    static const char *const facts[] = {"X div 2 = -4",
                                        "X mod 2 = 1",
                                        "X div -2 = 4",
                                        "X mod -2 = 1",
                                        "X div Z = 0",
                                        "X mod Z = X",
                                        "X / Z = 0",
                                        "X / 14 = -0.5",
                                        "X xor 3 = -6",
                                        "Z^Z = 1",
                                        "Z^X = 0",
                                        "2^X = 1/128",
                                        "X^-2 = 1/49",
                                        "power[2](X) = 0",
                                        "power[2](-X) = 128",
                                        "abs(X) = 7",
                                        "min(X, Z) = X",
                                        "max(X, Z) = 0",
                                        "(X / 7)^(2^80) = 1",
                                        "X < Z",
                                        "X <= X",
                                        "Z > X",
                                        "X >= X",
                                        "X != Z",
                                        "X = Z -> false",
                                        "X = Z <-> Z = X",
                                        "not (X < X or X > X)",
                                        "sum[k = X .. Z](k) = -28",
                                        "sum[k = Z .. X](k) = 0",
                                        "ite(X < Z, X, Z) = X",
                                        "(X / 7)^(2^80 + 1) = -1",
                                        "sum[i = 1 .. -X](sum[j = 1 .. i](j * 2^70)) = 84 * 2^70"};
    for (size_t i = 0; i < LENGTH(facts); i++) {
        expect_clause(formatted("X = -7, Z = 0 |- %s", facts[i]), ACCEPTED);
        expect_clause(formatted("X = -7, Z = 0 |- not (%s)", facts[i]), UNTRUE);
    }
    expect_clause("X = 2^63 - 1 |- X + 1 = 2^63 and -X + -1 = -2^63 and -(-X + -1) > X", ACCEPTED);
    expect_clause("X = 3 |- X^(2^40) > 0", "a power passes the limit");
}

Test(evaluation, a_table_lists_every_row) {
    expect_clause("T(X, Y) |- 5 <= w(X, Y) <= 8", ACCEPTED);
    expect_clause("T(X, Y) |- w(X, Y) > 5", "at X = 0, Y = 1, but all are false");
    expect_clause("T(X, Y) |- w(X, Y) < 8", "at X = 3, Y = 3, but all are false");
    expect_clause("T(X, Y) |- Y != 0", "at X = 2, Y = 0, but all are false");
    expect_clause("T(X, Y) and X = 2 |- v(X, Y) = -1.5", ACCEPTED);
    expect_clause("T(X, Y) |- X = 2, Y > 0", ACCEPTED);
    expect_clause("T(X, X) |- X = 3", ACCEPTED);
    expect_clause("T(X, X) |-", UNTRUE);
    expect_clause("T(2, Y) |- abs(Y) <= 1", ACCEPTED);
    expect_clause("T(n + 1, Y) |- abs(Y) <= 1", UNTRUE);
    expect_clause("Empty(X) |-", ACCEPTED);
}

Test(evaluation, a_column_has_one_value_off_its_table) {
    expect_clause("|- v(1, 1) = 0 and w(1, 1) = 9 and not T(1, 1)", ACCEPTED);
    expect_clause("|- T(2^64, 1), T(-2^63, 1), w(0, 2^64 + 1) = 5", UNTRUE);
    expect_clause("not T(X, Y + 1) |- w(X, Y + 1) = 9", ACCEPTED);
    expect_clause("not T(X, Y) |- w(X, Y) = 0", UNDECIDED);
    expect_clause("not T(X, Y) |- w(X, Y) < 9", UNDECIDED);
    expect_clause("not T(X, Y) |- w(Y, X) = 9", UNDECIDED);
    expect_clause("not Empty(X) |- w(X, X) = 9", UNDECIDED);
    expect_clause("|- not T(X, 1), w(X, 1) = 9", UNDECIDED);
}

Test(evaluation, comparisons_list_ranges) {
    expect_clause("0 <= X <= 9, X < Y < 12 |- 1 <= Y <= 11", ACCEPTED);
    expect_clause("0 <= X <= 9 |- X > 0", "at X = 0,");
    expect_clause("9 >= X >= 0 |- X < 9", "at X = 9,");
    expect_clause("-1.5 < X < 1.5 |- X > -1", "at X = -1,");
    expect_clause("-1.5 < X < 1.5 |- X < 1", "at X = 1,");
    expect_clause("-1.5 <= X <= 1.5 |- abs(X) <= 1", ACCEPTED);
    expect_clause("X = 0.5 |-", ACCEPTED);
    expect_clause("X != 0, 0 <= X <= 1 |- X = 0", "at X = 1,");
    expect_clause("2^70 <= X <= 2^70 + 3 |- X mod 4 < 3", UNTRUE);
    expect_clause("0 <= X |- X < 5", UNDECIDED);
    expect_clause("0 <= X <= 2^40 |- X >= 0", UNDECIDED);
    expect_clause("0 <= X <= 1 or X = 5 |- X < 5", UNDECIDED);
}

Test(evaluation, variables_past_the_limit_stay_unknown) {
    Text hypotheses = {0};
    for (int i = 0; i < MAX_ARITY; i++)
        text_format(&hypotheses, "X%d = 1, ", i);
    expect_clause(formatted("%s Y = 1 |- X0 = X%d", hypotheses.bytes, MAX_ARITY - 1), ACCEPTED);
    expect_clause(formatted("%s Y = 1 |- X0 = Y", hypotheses.bytes), UNDECIDED);
}

// Were one of these kept as 4/2, it would miss its row, or be remembered as an unknown argument.
Test(evaluation, an_integer_that_comes_from_a_fraction_is_a_key) {
    static const char *const columns[][2] = {{"sort: integer", "2 4/2"},
                                             {"sort: integer", "2 36893488147419103232/"
                                                               "18446744073709551616"},
                                             {"sort: integer, formula: '2 * k / 2'", "2"},
                                             {"sort: integer, formula: '3 / k', round: up", "2"}};
    for (size_t i = 0; i < LENGTH(columns); i++) {
        expect_column(columns[i][0], columns[i][1], "X = 2 |- not T(v(X))", UNTRUE);
        expect_column(columns[i][0], columns[i][1], "|- next(v(2) - 1) = next(Y)", UNDECIDED);
    }
    expect_column("sort: real", "2 0", "Y = 4, X = Y / 2 |- not T(X)", UNTRUE);
}

Test(evaluation, a_real_variable_has_no_range) {
    expect_clause("p = 1/3 |- 3 * p = 1", ACCEPTED);
    expect_clause("p = 1/3 |-", UNTRUE);
    expect_clause("0 <= p <= 1 |- p * p = p", UNDECIDED);
    expect_clause("p <= 1 |- p = 1", UNDECIDED);
}

Test(evaluation, an_unknown_counts_only_where_it_matters) {
    expect_clause("X = 0 |- X * Y = 0 and Y * X = 0 and first(X, Y) = 0", ACCEPTED);
    expect_clause("X = 0 |- (Y > 0 or X = 0) and (Y > 0 -> X = 0)", ACCEPTED);
    expect_clause("X = 0 |- power[Y](X - 1) = 0 and X / Y = 0 and Y / X = 0", ACCEPTED);
    expect_clause("X = 0 |- power[Y](X + 1) = 0, power[X](Y) = 0", UNDECIDED);
    expect_clause("X = 0 |- Y > 0 -> X = 1", UNDECIDED);
    expect_clause("X = 0 |- not Y > 0", UNDECIDED);
    expect_clause("X = 0 |- first(X, Y) = 0 and first(Y, X) = 0", UNDECIDED);
    expect_clause("X = 0 |- first(Y, X) = first(Z, X)", UNDECIDED);
    expect_clause("X = 0 |- first(2^64, X) = first(2^65, X)", UNTRUE);
    expect_clause("X = 0 |- secret(X) = 0", UNDECIDED);
    expect_clause("X = 0 |- witness[k](k = X) = 1", UNDECIDED);
    expect_clause("X = 0 |- X^Y = 0, Y^X = 1, X mod Y = 0, Y xor X = 0, P(true) = 0", UNDECIDED);
    expect_clause("p = Y + 1 |- p = 1", UNDECIDED);
    expect_clause("T(X, Y + 1) |- X = 0", UNTRUE);
    expect_clause("X = 3, inside(X), forall k. k > X |- X = 3", ACCEPTED);
    expect_clause("Y * Y > 0 |-", UNTRUE);
    expect_clause("|- sum[k = 1 .. n](k) = 0", UNDECIDED);
}

Test(evaluation, quantifiers_are_listed_within_their_guards) {
    expect_clause("X = 3 |- forall k. 0 <= k < X -> not inside(k)", ACCEPTED);
    expect_clause("X = 3 |- forall k. 0 <= k <= X -> not inside(k)", UNTRUE);
    expect_clause("X = 3 |- exists k. 0 <= k <= X and inside(k)", ACCEPTED);
    expect_clause("X = 3 |- exists k. 0 <= k < X and inside(k)", UNTRUE);
    expect_clause("|- forall k. 0 <= k <= 3 and k >= 0", UNDECIDED);
    expect_clause("|- not exists k. 0 <= k <= 3 -> k < 0", UNDECIDED);
    expect_clause("|- forall k. 0 <= k <= k + 1 -> k < 2", UNDECIDED);
}

Test(evaluation, cells_are_derived) {
    const char *halves = "sort: real, formula: 'next(k) / 2', otherwise: 1";
    expect_column(halves, "0..9", "|- v(0) = 2^-10", ACCEPTED);
    expect_column(halves, "0 _\\n1 3\\n", "|- v(0) = 3/2", ACCEPTED);
    expect_column("sort: integer, formula: 'k / 2', round: up", "-1..1",
                  "|- v(-1) = 0 and v(1) = 1", ACCEPTED);
    expect_column("sort: integer, formula: 'k / 2', round: down", "-1..1",
                  "|- v(-1) = -1 and v(1) = 0", ACCEPTED);
    expect_column("sort: integer, formula: 'k / 2'", "6", "|- v(6) mod 2 = 1", ACCEPTED);
    expect_column("sort: integer, formula: 'k / 2'", "7", "|- true", "holds integers, but not 7/2");
    expect_column("sort: real, formula: 'v(1 - k)'", "0..1", "|- true",
                  "v(1) is derived from itself");
    expect_column("sort: real, formula: '0 * v(k)'", "0", "|- v(0) = 0", ACCEPTED);
    expect_column("sort: real, formula: 'v(k) * 0'", "0", "|- true", "derived from itself");
    expect_column("sort: real, formula: 'secret(k)'", "0", "|- true", "gives v(0) no value");
    expect_column("sort: real, formula: 'X'", "0", "|- true", "cannot read a program variable");
    expect_column("sort: real, formula: 'n'", "0", "|- true", "cannot read a parameter");
    expect_column("sort: real", "0 _", "|- true", "neither a cell here nor a formula");
}

Test(evaluation, a_chain_of_cells_is_long_but_limited) {
    const char *count = "sort: integer, formula: 'v(k - 1) + 1'";
    expect_column(count, "1..100000", "|- v(100000) = 100000", ACCEPTED);
    expect_column(count, "1..300000", "|- true", "evaluation passes the limit");
}

// Each form has a frame of its own on the stack, which the levels must cover.
Test(evaluation, deep_formulas_meet_the_limit_before_the_stack_ends) {
    static const char *const forms[] = {"k + 2 * d%d(k)",
                                        "k + d%d(k)",
                                        "-d%d(k)",
                                        "d%d(k) div 1",
                                        "max(d%d(k), k)",
                                        "power[1](d%d(k))",
                                        "[d%d(k) > 0 or k > 0]",
                                        "sum[j = 0 .. 0](d%d(k))",
                                        "[exists j. 0 <= j <= 0 and d%d(k) > j]",
                                        "v(0 * k * k + min(0, d%d(k)))",
                                        "same(d%d(k))"};
    const char *table = "[{name: T, keys: [k], rows: 1..20000, columns: [{name: v, sort: integer, "
                        "formula: d200(k)}]}]";
    for (size_t i = 0; i < LENGTH(forms); i++) {
        Text definitions = {0};
        text_add(&definitions, "fun same(k) = k; def d0(k) = v(k - 1);");
        for (int j = 1; j <= 200; j++)
            text_format(&definitions, "def d%d(k) = %s;", j, formatted(forms[i], j - 1));
        expect((Case){table, definitions.bytes, "|- true", NULL}, "levels");
    }
}

// Unreduced, the last cell would have two million bits, and its ninth power too many.
Test(evaluation, a_cell_that_is_short_stays_short) {
    const char *same = "sort: real, formula: 'next(k) / 2^40 * 2^40', otherwise: 1/3";
    expect_column(same, "1..25000",
                  "X = 1 |- v(X) * v(X) * v(X) * v(X) * v(X) * v(X) * v(X) * v(X) * v(X) = 3^-9",
                  ACCEPTED);
}

Test(evaluation, a_formula_is_restated_only_where_it_gave_the_cell) {
    const char *up = "sort: integer, formula: 'k / 2', round: up";
    const char *down = "sort: integer, formula: 'k / 2', round: down";
    expect_column(up, "1", "T(X) |- v(X) >= X / 2", ACCEPTED);
    expect_column(up, "1", "T(X) |- v(X) <= X / 2", UNTRUE);
    expect_column(up, "1", "T(X) |- v(X) = X / 2", UNTRUE);
    expect_column(down, "1", "T(X) |- v(X) <= X / 2", ACCEPTED);
    expect_column(down, "1", "T(X) |- v(X) >= X / 2", UNTRUE);
    expect_column(up, "1 0", "T(X) |- v(X) >= X / 2", UNTRUE);
    expect_column(up, "1", "T(Y) |- v(X) >= X / 2", UNDECIDED);
    expect_column(up, "1", "X = 4 |- v(X) >= X / 2", UNTRUE);
    expect_column(up, "1", "T(X) |- v(X) >= X * 2", UNTRUE);
}

Test(evaluation, a_bound_on_a_column_holds_for_every_cell) {
    const char *real = "sort: real, otherwise: 9";
    const char *rows = "1 1/2\\n2 18446744073709551617/18446744073709551616\\n3 1";
    expect_column(real, rows, "T(X + n) |- v(X + n) >= 1/2", ACCEPTED);
    expect_column(real, rows, "T(X + n) |- v(X + n) != 0", ACCEPTED);
    expect_column(real, rows, "T(X) |- v(X) > 1/2", "at X = 1,");
    expect_column(real, rows, "T(X) |- v(X) <= 1", "at X = 2,");
    expect_column(real, rows, "T(X) |- v(X) != 1", "at X = 3,");
    expect_column(real, rows, "T(X) |- v(X + 1) <= 2", "at X = 3,");
    expect_column(real, rows, "not T(X) |- v(X) <= 2", UNDECIDED);
    expect_column(real, rows, "T(X) |- v(X) <= p", UNDECIDED);
}

// Rows share a block if they differ only in the lowest four bits of the last key.
Test(evaluation, rows_are_found_across_blocks) {
    const char *tables =
        "[{name: T, keys: [a, b], columns: [{name: v, sort: integer, formula: "
        "'1000 * a + b'}], rows: \"0 -33..-15\\n1 15..17\\n0 -1..0\\n1 -16\\n0 16\"}]";
    const char *inside = "def inside = X = 0 and (-33 <= Y <= -15 or -1 <= Y <= 0 or Y = 16) or "
                         "X = 1 and (15 <= Y <= 17 or Y = -16);";
    expect((Case){tables, inside,
                  "-2 <= X <= 2, -70 <= Y <= 70 |- (T(X, Y) <-> inside) and v(X, Y) = [inside] * "
                  "(1000 * X + Y)",
                  NULL},
           ACCEPTED);
    expect((Case){tables, inside, "T(X, Y) |- inside and v(X, Y) = 1000 * X + Y", NULL}, ACCEPTED);
}

Test(evaluation, rows_are_read_strictly) {
    static const char *const cases[][2] = {
        {"9223372036854775807 1\\n-9223372036854775807 007", ACCEPTED},
        {"9223372036854775808 1", "a key is an integer"},
        {"1/2 1", "a key is an integer"},
        {"4/1 1", "a key is an integer"},
        {"-1..0/7 1", "a key is an integer"},
        {"1 1\\n1 1", "a row is repeated"},
        {"0..5 1\\n5..9 1", "a row is repeated"},
        {"2..1 1", "a range of keys is empty"},
        {"-9223372036854775807..9223372036854775807 1", "a range passes the limit"},
        {"1 1/0", "a denominator is 0"},
        {"1 1/-2", "expected a digit"},
        {"1 +1", "expected a digit"},
        {"1  1", "expected a digit"},
        {"1 1\\n\\n", "expected a digit"},
        {"1 1 2", "expected the end of the row"},
        {"1 1.5", "expected the end of the row"},
        {"1 1/2", "holds integers"}};
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_column("sort: integer", cases[i][0], "|- true", cases[i][1]);
    expect_column("sort: integer, otherwise: 1/2", "", "|- true", "an integer is needed");
    expect_column("sort: real, otherwise: n", "", "|- true", "expected a rational number");
    expect_column("sort: formula", "", "|- true", "expected 'integer' or 'real'");
    expect_column("sort: real, round: even", "", "|- true", "expected 'up' or 'down'");
    expect_column("sort: real, trusted: yes", "", "|- true", "the key 'trusted' is unknown");
    expect((Case){"[{name: T, keys: [], rows: ''}]", "", "|- true", NULL}, "a table has from 1");
    expect((Case){"[{name: n, keys: [k], rows: ''}]", "", "|- true", NULL}, "declared twice");
    expect((Case){"[{name: T, keys: [j, k], rows: '1'}]", "", "|- true", NULL}, "expected 2 keys");
}

Test(evaluation, calls_are_remembered_within_a_point_and_dropped_between_points) {
    Text definitions = {0};
    text_add(&definitions, "fun f0(x) = x * 2^70;");
    for (int i = 1; i <= 200; i++)
        text_format(&definitions, "fun f%d(x) = (f%d(x) + f%d(x + 1)) / 2;", i, i - 1, i - 1);
    expect((Case){"[]", definitions.bytes, "|- f200(0) = 100 * 2^70", NULL}, ACCEPTED);
    const char *clause = "X = f0(1), 0 <= Y <= 40000 |- f1(Y) = (Y + 1/2) * X";
    expect((Case){"[]", definitions.bytes, clause, NULL}, ACCEPTED);
}

// d0 to d80, where `body` takes the name of the one before, twice.
static char *doubling(const char *first, const char *head, const char *body) {
    Text text = {0};
    text_add(&text, first);
    for (int i = 1; i <= 80; i++)
        text_format(&text, "%s = %s;", formatted(head, i), formatted(body, i - 1, i - 1));
    return text.bytes;
}

Test(evaluation, what_doubles_is_limited) {
    expect((Case){"[]", doubling("def d0 = X > 0;", "def d%d", "d%d and d%d"), "d80 |-", NULL},
           "limit of 8388608 conjuncts");
    const char *calls = doubling("fun d0(x) = x;", "fun d%d(x)", "d%d(2 * x) + d%d(2 * x + 1)");
    expect((Case){"[]", calls, "|- d80(0) = 0", NULL}, "steps at one point");
}

Test(evaluation, a_repeated_term_is_evaluated_once_unless_it_is_big) {
    const char *sums = doubling("def d0 = X - Y;", "def d%d", "d%d + d%d");
    expect((Case){"[]", sums, "X = 1, Y = 1 |- d80 = 0", NULL}, ACCEPTED);
    expect((Case){"[]", sums, "X = 1, Y = 0 |- d80 = 2^80", NULL}, ACCEPTED);
    memory_configure(1 << 24, abort); // the operands of finished sums must not pile up
    expect((Case){"[]", sums, "X = 2^99, Y = 0 |- d80 = 2^179", NULL}, "steps at one point");
}

// `t(x)` is long enough to be remembered, and is the same term wherever x has the same index.
Test(evaluation, a_repeated_term_is_forgotten_when_a_variable_changes) {
    const char *definitions = "def t(x) = x * x * x + x * x + x + 1; fun f(x) = t(x) + t(x);";
    const char *table = "[{name: T, keys: [k], rows: '0..3', columns: [{name: v, sort: integer,"
                        " formula: 'ite(k < 3, t(k) + v(k + 1) + t(k), 0)'}]}]";
    const struct {
        const char *hypotheses, *number;
        int value;
    } cases[] = {
        {"X = 1", "t(X) + f(2) + t(X)", 38},
        {"X = 1", "t(X) + sum[k = 2 .. 3](t(k) + t(k)) + t(X)", 118},
        {"X = 1", "t(X) + [exists k. 0 <= k <= 2 and t(k) + t(k) = 30]", 5},
        {"X = 1", "t(X) + v(0) + t(X)", 48},
        {"0 <= X <= 3, t(X) > 15", "t(X)", 40},
        {"t(X) > 15, 0 <= X <= 3, t(X) > 15", "t(X)", 40},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        for (int error = 0; error < 2; error++) {
            const char *clause = formatted("%s |- %s = %d", cases[i].hypotheses, cases[i].number,
                                           cases[i].value + error);
            expect((Case){table, definitions, clause, NULL}, error ? "all are false" : ACCEPTED);
        }
}

Test(evaluation, numbers_are_limited) {
    const char *squares = doubling("fun d0(x) = x;", "fun d%d(x)", "d%d(x) * d%d(x)");
    expect((Case){"[]", squares, "|- d25(2) > 0", NULL}, "limit of 16777216 bits");
    expect_column("sort: real", formatted("1 %06000000d", 1), "|- true", "digits");
}

static void add_to_full_rows(void *context) {
    (void)context;
    rows_add(&(Rows){.width = 1, .places.count = MAX_RANGE}, &(int64_t){0}, &(uint32_t){0});
}

Test(evaluation, rows_are_limited) {
    EXPECT_CONTAINS(attempt(add_to_full_rows, NULL), "limit of 67108864 rows");
}

// The reader folds the right side with GMP alone.
Test(evaluation, operators_agree_with_gmp_at_the_ends_of_machine_words) {
    static const char *const sizes[] = {"1", "2^31", "2^32", "2^62", "2^63 - 1", "2^63", "2^64"};
    static const char *const forms[] = {"%s + %s",   "%s - %s",    "%s * %s",   "%s / %s",
                                        "%s div %s", "%s mod %s",  "%s xor %s", "[%s < %s]",
                                        "[%s = %s]", "min(%s, %s)"};
    for (size_t i = 0; i < 4 * LENGTH(sizes) * LENGTH(sizes); i++) {
        char *a = formatted("(%c(%s))", " -"[i % 2], sizes[i / 4 % LENGTH(sizes)]);
        char *b = formatted("(%c(%s))", " -"[i / 2 % 2], sizes[i / 4 / LENGTH(sizes)]);
        Text clause = {0};
        text_format(&clause, "X = %s, Y = %s |- true", a, b);
        for (size_t j = 0; j < LENGTH(forms); j++)
            text_format(&clause, " and -(%s) = -(%s)", formatted(forms[j], "X", "Y"),
                        formatted(forms[j], a, b));
        expect((Case){"[]", "", clause.bytes, NULL}, ACCEPTED);
    }
}

// A variable with a literal takes a shortcut. Again the reader folds the right side.
Test(evaluation, shortcuts_agree_with_gmp) {
    static const char *const numbers[] = {"0",        "1",        "-1",   "1/2",
                                          "2^63 - 1", "1 - 2^63", "2^63", "-2^63"};
    static const char *const forms[] = {
        "%s + (%s) - (%s)",         "[%s + (%s) < (%s)]",    "[%s + (%s) <= (%s)]",
        "[%s + (%s) = (%s)]",       "[%s + (%s) != (%s)]",   "[%s + (%s) > (%s)]",
        "[%s + (%s) >= (%s)]",      "[%s < (%s)] + (%s)",    "[(%3$s) >= %1$s + (%2$s)]",
        "[(%2$s) < %1$s] + (%3$s)", "(%s + (%s)) * (%s + 2)"};
    size_t count = LENGTH(numbers);
    for (size_t i = 0; i < count * count * count; i++) {
        const char *a = numbers[i % count], *b = numbers[i / count % count],
                   *x = numbers[i / count / count];
        Text clause = {0};
        text_format(&clause, "p = %s |- [(%s) + p < (%s)] = [(%s) + (%s) < (%s)]", x, a, b, a, x,
                    b);
        for (size_t j = 0; j < LENGTH(forms); j++)
            text_format(&clause, " and %s = %s", formatted(forms[j], "p", a, b),
                        formatted(forms[j], formatted("(%s)", x), a, b));
        expect((Case){"[]", "", clause.bytes, NULL}, ACCEPTED);
    }
}
