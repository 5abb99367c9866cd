// Closed forms of sums. Each is compared with the sum's terms added one by one, and its derivation
// goes to phl-check.
#include "support.h"

#include "algebra/normal.h"
#include "driver/certificate/certificate.h"
#include "printer.h"
#include "proof/rules.h"
#include "semantics/value.h"
#include "tactics/sums/sums.h"

#include <stdlib.h>
#include <string.h>

static const char declarations[] = "logical a, b, n, q; real x; function f(1), g(2);\n"
                                   "theorem t: { true } skip { true }\n";

static void ignore_remark(RemarkKind kind, size_t offset, const char *message) {
    (void)kind, (void)offset, (void)message;
}

static Context *new_context(void) {
    Context *context = allocate(1, sizeof *context);
    context->source = source_read("t.phl", declarations, strlen(declarations));
    context->theorem = &context->source->theorems.items[0];
    context->remark = ignore_remark;
    return context;
}

static void read_term(Reader *reader, void *result) {
    *(Term *)result = read_any(reader);
}

static Term term_of(Context *context, const char *text) {
    Input input = {.name = "term"};
    text_add(&input.text, text);
    Reader reader = {.scope = &(Scope){.outer = &context->source->scope}, .in_certificate = true};
    Term term = NULL;
    reader_run(&reader, &input, read_term, (void *)&term);
    return term;
}

static void expect_accepted(Context *context, Steps proofs, const char *what) {
    Outline outline = outline_of(context->source);
    Text entry = lemmas_entry(&outline, context->theorem, proofs);
    Text certificate = certificate_of(&context->source->input, 1, &entry);
    Outcome outcome = RUN_CHECK(write_file(temporary_folder(), "t.cert.yaml", certificate.bytes));
    cr_expect_eq(outcome.code, 0, "%s: %s", what, outcome.err);
}

static Bindings random_point(Context *context, uint64_t *seed) {
    static const char *const names[] = {"a",    "b",    "n",    "q",       "x",       "f(0)",
                                        "f(1)", "f(2)", "f(5)", "g(0, 1)", "g(1, 1)", "g(2, 0)"};
    uint64_t spread = 4 + 12 * random_below(seed, 3);
    Bindings point = {0};
    for (size_t i = 0; i < LENGTH(names); i++)
        bindings_set(&point, term_of(context, names[i]),
                     term_long((long)random_below(seed, spread) - (long)spread / 4));
    return point;
}

// Returns the closed form, and counts the points at which it was compared.
static Term expect_equal_form(Context *context, const char *condition, const char *text,
                              size_t *compared) {
    Term given = term_of(context, condition), sum = term_of(context, text);
    Rewritten closed = sums_simplify(context, given, sum);
    uint64_t seed = 1;
    for (size_t tries = 0, found = 0; tries < 400 && found < 6; tries++) {
        Bindings point = random_point(context, &seed);
        if (value_of(NULL, given, point) != term_truth(true))
            continue;
        Term expected = value_of(NULL, sum, point);
        found++;
        *compared += expected != NULL;
        cr_expect(!expected || value_of(NULL, closed.term, point) == expected, "%s is not %s at %s",
                  text, term_brief(closed.term), bindings_text(point));
    }
    if (closed.proof)
        expect_accepted(context, STEPS(closed.proof), text);
    return closed.term;
}

typedef struct {
    const char *given, *text;
} Case;

static void expect_closed(size_t count, const Case *cases) {
    Context *context = new_context();
    for (size_t i = 0; i < count; i++) {
        size_t compared = 0;
        Term closed = expect_equal_form(context, cases[i].given, cases[i].text, &compared);
        cr_expect(!(closed->traits & HAS_SUM), "%s is left as %s", cases[i].text,
                  term_brief(closed));
        cr_expect_gt(compared, 0, "%s was compared nowhere", cases[i].text);
    }
}

#define EXPECT_CLOSED(...) expect_closed(LENGTH(((Case[]){__VA_ARGS__})), (Case[]){__VA_ARGS__})

Test(sums, series_close) {
    EXPECT_CLOSED(
        {"true", "sum[k = a .. b](k^3 - n * k + 1/2)"}, {"n >= 0", "sum[k = 1 .. n](k * 2^-k)"},
        {"true", "sum[k = a .. b](k^2 * (-2/3)^(k + 1))"}, {"n >= 0", "sum[k = 0 .. n](x^k)"},
        {"n >= 0 and x > 1", "sum[k = 0 .. n](k * x^(k + 1))"},
        {"n >= 0", "sum[k = -3 .. n](power[2](k))"},
        {"true", "sum[i = 1 .. n](sum[j = 1 .. i](i * j))"},
        {"true", "sum[k = a .. a + 3](f(k) * 0 + 1 / k)"});
}

Test(sums, intervals_and_points_close) {
    EXPECT_CLOSED({"true", "sum[k = 0 .. n]([a <= k < b])"},
                  {"true", "sum[k = -n .. n](abs(k - a))"},
                  {"true", "sum[k = 0 .. n](max(k, a) * [k != b])"},
                  {"true", "sum[k = min(a, b) .. max(a, n)](k)"},
                  {"true", "sum[k = 0 .. n]([3 * k = a or 2 * k > b])"},
                  {"q > 0", "sum[k = 0 .. n]([q * k <= a])"},
                  {"true", "sum[k = 0 .. 999]([(10 * k) div 256 = a])"},
                  {"true", "sum[k = 0 .. n]([k = f(1) or k = f(2)] * f(k))"},
                  {"true", "sum[i = 1 .. n](sum[j = 1 .. n]([i + j <= a]))"});
}

Test(sums, residue_classes_close) {
    EXPECT_CLOSED({"true", "sum[k = a .. n]([k mod 7 = b])"},
                  {"q > 0", "sum[k = 0 .. n]([k mod q = a])"},
                  {"n >= 0", "sum[k = 0 .. n]([(6 * k + a) mod 20 = b])"},
                  {"n >= 0", "sum[k = 0 .. n]([k mod 3 = 1 and k mod 5 != 2])"},
                  {"n >= 0", "sum[k = 0 .. n]([k mod 20 < 7])"},
                  {"true", "sum[k = 0 .. 999](k mod 300 + a * (k div 300))"},
                  {"q > 0", "sum[k = 0 .. q * q - 1]([k div q = k mod q])"},
                  {"true", "sum[k = 0 .. 399]([(k + a) mod 500 < 100])"});
}

Test(sums, bijections_are_found) {
    EXPECT_CLOSED({"q > 0", "sum[k = 0 .. q - 1]([(a - k) mod q = b])"},
                  {"q > 0", "sum[k = 1 .. q]((k + a) mod q)"},
                  {"true", "sum[k = 0 .. 306]([(17 * k + a) mod 307 < b])"},
                  {"true", "sum[k = 1 .. 306](((17 * k + a) mod 307)^2)"},
                  {"0 <= a < 512", "sum[k = 0 .. 511]([(k xor a) < b])"},
                  {"0 <= a < 512", "sum[k = 0 .. 511]([((3 * k + 1) mod 512 xor a) = b])"},
                  {"true", "sum[i = 0 .. 30](sum[j = 0 .. 30]([(i + 2 * j) mod 31 = a and "
                           "(3 * i + j) mod 31 = b]))"},
                  {"q > 0", "sum[i = 0 .. q - 1](sum[j = 0 .. q - 1]([(i + f(j)) mod q = a]))"});
}

static void expect_provable(size_t count, const Case *cases, bool provable) {
    Context *context = new_context();
    for (size_t i = 0; i < count; i++) {
        Step proof = sums_prove(context, term_of(context, cases[i].given),
                                term_of(context, cases[i].text), 0);
        cr_expect_eq(proof != NULL, provable, "%s", cases[i].text);
        if (proof)
            expect_accepted(context, STEPS(proof), cases[i].text);
    }
}

Test(sums, comparisons_hold_for_every_function) {
    const Case cases[] = {
        {"n >= 0", "sum[k = 1 .. n]([f(k) = 0]) + sum[k = 1 .. n]([f(k) = 1]) <= n"},
        {"q > 0", "sum[k = 0 .. q - 1](f((k + a) mod q)) = sum[k = 0 .. q - 1](f(q - 1 - k))"},
        {"q > 0", "sum[i = 0 .. q - 1](sum[j = 0 .. q - 1](g((i + j) mod q, j))) = "
                  "sum[j = 0 .. q - 1](sum[i = 0 .. q - 1](g(j, i)))"},
        {"0 <= a <= n", "abs(sum[k = 1 .. n]([f(k + a) > 0]) - sum[k = 1 .. n]([f(k) > 0])) <= a"},
        {"true", "sum[k = 0 .. 4]([f((k * k) mod 5) = 0]) >= [f(0) = 0] + 2 * [f(4) = 0]"},
    };
    expect_provable(LENGTH(cases), cases, true);
}

Test(sums, false_comparisons_are_not_proved) {
    const Case cases[] = {
        {"true", "sum[k = 1 .. n]([f(k) = 0]) <= n"},
        {"q > 0", "sum[k = 0 .. q - 1](f((2 * k) mod q)) = sum[k = 0 .. q - 1](f(k))"},
        {"true", "sum[k = 0 .. 255](f(k xor a)) = sum[k = 0 .. 255](f(k))"},
        {"0 < a <= n", "sum[k = 1 .. n]([f(k + a) > 0]) - sum[k = 1 .. n]([f(k) > 0]) < a"},
    };
    expect_provable(LENGTH(cases), cases, false);
}

Test(sums, values_at_full_size_read_function_tables) {
    Context *context = new_context();
    Bindings values = {0};
    bindings_set(&values, term_of(context, "f(12)"), term_long(5));
    bindings_set(&values, term_of(context, "a"), term_long(9));
    Term sum = term_of(context, "sum[k = 0 .. 2^128 - 1](f(k xor a) * k + [f(k) = 0])");
    cr_expect_eq(sums_value(context, sum, values, NULL), term_of(context, "5 * 5 + 2^128 - 1"));
}

static size_t steps_of_pad(unsigned bits) {
    char *text = formatted("const N = 2^%u; logical c, m0, m1; function guess(1);\n"
                           "program encrypt { K <-$ uniform(0, N - 1); C <- M xor K }\n"
                           "theorem uniform_output where 0 <= c < N:\n"
                           "  { P(0 <= M < N) = 1 } encrypt { P(C = c) = 1/N }\n"
                           "theorem hides where 0 <= m0 < N and 0 <= m1 < N: { P(true) = 1 }\n"
                           "  B <-$ {0, 1}; M <- ite(B = 0, m0, m1); encrypt; G <- guess(C)\n"
                           "  { P(G = B) <= 1/2 }\n",
                           bits);
    char *folder = temporary_folder(), *certificate = formatted("%s/pad.cert.yaml", folder);
    EXPECT_EXIT(RUN_PHL("prove", write_file(folder, "pad.phl", text), "-o", certificate), 0);
    size_t steps = 0;
    for (const char *at = read_file(certificate); (at = strstr(at, "rule: ")); at++)
        steps++;
    return steps;
}

Test(sums, the_one_time_pad_takes_the_same_steps_at_any_size) {
    size_t steps = steps_of_pad(8);
    cr_expect_gt(steps, 0);
    cr_expect_eq(steps_of_pad(128), steps);
    cr_expect_eq(steps_of_pad(4096), steps);
}

static const char *pick(uint64_t *seed, size_t count, const char *const *choices) {
    return choices[random_below(seed, count)];
}

#define PICK(seed, ...)                                                                            \
    pick(seed, LENGTH(((const char *[]){__VA_ARGS__})), (const char *[]){__VA_ARGS__})

static const char *random_integer(uint64_t *seed, unsigned depth) {
    if (!depth)
        return PICK(seed, "k", "k", "(k + a)", "(3 * k)", "(b - k)", "(2 * k + 1)", "(5 * k - a)");
    const char *inner = random_integer(seed, depth - 1);
    const char *outer = PICK(seed, "mod 32", "mod 7", "mod q", "div 4", "div 10", "xor 5", "xor b",
                             "mod 6", "+ b", "* 1");
    return formatted("%s(%s %s)", PICK(seed, "", "", "", "", "", "abs", "f"), inner, outer);
}

static const char *random_condition(uint64_t *seed) {
    const char *left = random_integer(seed, (unsigned)random_below(seed, 3));
    const char *relation = PICK(seed, "=", "=", "<", ">=", "!=");
    return formatted("%s %s %s", left, relation, PICK(seed, "0", "3", "a", "b", "n", "k"));
}

static const char *random_formula(uint64_t *seed, unsigned depth);

static const char *random_number(uint64_t *seed, unsigned depth, bool whole) {
    if (!depth)
        return PICK(seed, "a", "b", "n", "q", "2", "6", "(a - 3)", whole ? "q" : "x");
    const char *sign = PICK(seed, "+", "-", "*", "mod", "mod", "div", "xor", "/", "^", "min", "[");
    whole |= strchr("mdx", sign[0]) && strcmp(sign, "min") != 0;
    const char *left = random_number(seed, depth - 1, whole);
    const char *right = random_number(seed, (unsigned)random_below(seed, depth), whole);
    if (sign[0] == '[')
        return formatted("ite(%s, %s, %s)", random_formula(seed, depth - 1), left, right);
    if (sign[0] == '^')
        return formatted(random_below(seed, 2) ? "(%s)^2" : "2^(a - 2 * n) * %s", left);
    if (strcmp(sign, "min") == 0)
        return formatted("%s(%s, abs(%s))", PICK(seed, "min", "max"), left, right);
    return formatted("((%s) %s (%s + q))", left, whole && sign[0] == '/' ? "*" : sign, right);
}

static const char *random_formula(uint64_t *seed, unsigned depth) {
    bool joins = depth && random_below(seed, 3) == 0;
    const char *left = joins ? random_formula(seed, depth - 1) : random_number(seed, depth, false);
    const char *right =
        joins ? random_formula(seed, depth - 1) : random_number(seed, depth / 2, false);
    return formatted(
        "(%s %s %s)", left,
        joins ? PICK(seed, "and", "or", "->", "<->") : PICK(seed, "=", "!=", "<", ">="), right);
}

Test(sums, normal_forms_keep_their_value_and_agree_with_the_checker) {
    Context *context = new_context();
    Steps identities = {0};
    for (uint64_t i = 0; i < 300; i++) {
        uint64_t seed = i + 1;
        Term term = term_of(context, formatted("%s + [%s]", random_number(&seed, 3, false),
                                               random_formula(&seed, 2)));
        Term normal = normalise(term);
        Bindings point = random_point(context, &seed);
        cr_expect_eq(value_of(NULL, normal, point), value_of(NULL, term, point), "%s",
                     term_text(term));
        cr_expect_eq(normalise(normal), normal, "%s", term_text(term));
        cr_expect_eq(normalise(readable(term)), normal, "%s", term_text(term));
        PUSH(identities,
             rule_resolution(claim_implication(term_truth(true), TERM(EQUAL, term, normal)),
                             NO_STEPS));
    }
    expect_accepted(context, identities, "normal forms");
}

// PHL_RANDOM_SUMS asks for more of them.
Test(sums, random_sums_keep_their_value) {
    Context *context = new_context();
    const char *asked = getenv("PHL_RANDOM_SUMS");
    size_t compared = 0, count = asked ? strtoul(asked, NULL, 10) : 12;
    for (uint64_t i = 0; i < count; i++) {
        uint64_t seed = i + 1;
        const char *range = PICK(&seed, "0 .. 31", "1 .. 31", "0 .. q - 1", "a .. n", "-40 .. 300");
        const char *condition = random_condition(&seed);
        const char *connective = PICK(&seed, "and", "or", NULL, NULL);
        if (connective)
            condition = formatted("%s %s %s", condition, connective, random_condition(&seed));
        const char *factor = PICK(&seed, "1", "1", "1", "k", "f(k)", "(k mod 4)");
        expect_equal_form(context, PICK(&seed, "q > 0", "q > 0 and 0 <= b < 32 and n >= a"),
                          formatted("sum[k = %s]([%s] * %s)", range, condition, factor), &compared);
    }
    cr_expect_geq(compared, count);
}
