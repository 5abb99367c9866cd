// Sources past a limit are refused by its name, in bounded memory. Large honest ones are read.
// tests/trust/bombs.py has those that take longer.
#include "bounds.h"
#include "reading.h"

#include <stdlib.h>

static void start_within_two_gibibytes(void) {
    start_test();
    memory_configure((size_t)1 << 31, abort);
}

TestSuite(limits, .init = start_within_two_gibibytes, .timeout = 300);

enum { MILLION = 1000000 };

// In `pattern`, @ stands for the number of the copy, from 1, and ~ for the number before.
static char *repeated(const char *pattern, int count) {
    Text text = {0};
    for (int copy = 1; copy <= count; copy++) {
        for (const char *byte = pattern; *byte; byte++) {
            if (*byte == '@' || *byte == '~')
                text_format(&text, "%d", copy - (*byte == '~'));
            else
                text_append(&text, byte, 1);
        }
    }
    return text.bytes;
}

static void expect_limit(const char *text, int limit) {
    const char *message = refusal(text);
    EXPECT_CONTAINS(message, "f.phl:");
    EXPECT_CONTAINS(message, formatted("limit of %d ", limit));
}

Test(limits, deep_brackets) {
    static const char *const in_expressions[] = {"(",    "[",      "-",  "not ",     "2^",
                                                 "abs(", "true->", "P(", "forall x."};
    static const char *const in_commands[] = {"(", "if true {", "while true do ",
                                              "if true{E}else "};
    for (size_t i = 0; i < LENGTH(in_expressions); i++)
        expect_limit(formatted("def d = %s", repeated(in_expressions[i], MAX_NESTING + 1)),
                     MAX_NESTING);
    for (size_t i = 0; i < LENGTH(in_commands); i++)
        expect_limit(
            formatted("program E {skip} program c { %s", repeated(in_commands[i], MAX_NESTING + 1)),
            MAX_NESTING);
}

Test(limits, nesting_just_within_the_limit) {
    int depth = MAX_NESTING - 1;
    cr_expect(!refusal(formatted("def d = %sX%s;", repeated("(", depth), repeated(")", depth))));
}

Test(limits, operands_in_a_row) {
    static const char *const tails[] = {"+X", "*X", " xor X", "<X<X"};
    for (size_t i = 0; i < LENGTH(tails); i++)
        expect_limit(formatted("def d = X%s;", repeated(tails[i], MAX_OPERANDS)), MAX_OPERANDS);
    char *sum = formatted("0%s", repeated("+X", MAX_OPERANDS - 1));
    const Theorem *theorem = theorem_of(formatted("theorem t: { %s = 0 } skip { true }", sum));
    cr_expect(theorem->pre->args[0]->count == MAX_OPERANDS);
}

Test(limits, operators_that_lean_left) {
    expect_limit(formatted("def d = X%s;", repeated("/X", MAX_TERM_DEPTH + 1)), MAX_TERM_DEPTH);
}

Test(limits, long_programs) {
    const char *body = repeated("X <- Y;", MAX_TERM_DEPTH - 10);
    cr_expect(!refusal(formatted("theorem t: { true } %s { true }", body)));
    expect_limit(formatted("program c { %s }", repeated("skip;", MAX_TERM_DEPTH + 2)),
                 MAX_TERM_DEPTH);
}

Test(limits, many_theorems) {
    const Source *source =
        source_of(repeated("theorem t@: { X = @ } X <- X + 1 { X > ~ }\n", 10000));
    cr_expect(source->theorems.count == 10000);
}

Test(limits, programs_that_double) {
    expect_limit(formatted("program c0 { skip } %s", repeated("program c@ { c~; c~ }", 80)),
                 MAX_TERM_DEPTH);
    expect_limit(formatted("program c0 { skip } %s",
                           repeated("program c@ { if X = 0 then c~ else c~ }", 80)),
                 MAX_STATEMENT_SIZE);
}

Test(limits, definitions_that_double) {
    expect_limit(formatted("def d0 = X; %s", repeated("def d@ = d~ + d~;", 80)),
                 MAX_STATEMENT_SIZE);
    expect_limit(formatted("def d0(x) = x * x; %s", repeated("def d@(x) = d~(d~(x));", 80)),
                 MAX_STATEMENT_SIZE);
}

Test(limits, definitions_that_double_and_share_nothing) {
    expect_limit(formatted("def d0(x) = x; %s", repeated("def d@(x) = d~(x + 1) * d~(x + 2);", 80)),
                 MAX_READING_STEPS);
}

Test(limits, many_binders_around_their_uses) {
    expect_limit(
        formatted("def d = %s 0 < 0%s;", repeated("forall x@.", 9000), repeated("+x@", 9000)),
        MAX_READING_STEPS);
}

Test(limits, towers_of_powers) {
    expect_limit("theorem t: { true } skip { X < 9^9^9^9 }", MAX_FOLDED_POWER_BITS);
    expect_limit("theorem t: { true } X <- 9^9^9 { true }", MAX_FOLDED_POWER_BITS);
    expect_limit("const BIG = 2^2^2^2^2^2^2;", MAX_FOLDED_POWER_BITS);
    expect_limit("const BIG = 2^2^2^2^2^2;", MAX_FOLDED_POWER_BITS);
    expect_limit("program one { X <- 2^-300000 * 2^200000 * 2^100000 }", MAX_FOLDED_POWER_BITS);
    expect_limit("program some { X <- Y + (2^300000)^-1 }", MAX_FOLDED_POWER_BITS);
    expect_limit("const SMALL = 1e-999999999999999999999;", MAX_FOLDED_POWER_BITS);
    cr_expect(expression_of("(1 - 10^-12)^(10^12)", false)->kind == POWER);
}

Test(limits, a_product_that_only_ends_small) {
    expect_limit(formatted("const A = 0x1%02200000d; const B = A * A * 0;", 0), MAX_NUMBER_BITS);
}

Test(limits, the_parts_of_a_theorem) {
    static const char *const theorems[] = {"where %s: {true} skip {true}", ": {%s} skip {true}",
                                           ": {true} if %s then skip {true}"};
    for (size_t i = 0; i < LENGTH(theorems); i++)
        expect_limit(formatted("logical n; def d0 = n; %s theorem t %s",
                               repeated("def d@ = d~ + d~;", 21),
                               formatted(theorems[i], "d21 + d21 > 0")),
                     MAX_STATEMENT_SIZE);
}

Test(limits, repeated_squaring) {
    expect_limit(formatted("const C0 = 3; %s", repeated("const C@ = C~ * C~;", 80)),
                 MAX_READING_STEPS);
}

Test(limits, much_arithmetic_on_long_numbers) {
    expect_limit(formatted("const A = 3^100000; const B = 5^70000; %s",
                           repeated("const C@ = (A + @) / B;", 100000)),
                 MAX_READING_STEPS);
}

Test(limits, long_literals) {
    expect_limit(formatted("const C = %s;", repeated("9", 6 * MILLION)), MAX_DIGITS);
    expect_limit(formatted("const C = 0x%s;", repeated("f", 5 * MILLION)), MAX_NUMBER_BITS);
    cr_expect(!refusal(formatted("const C = %s;", repeated("9", MILLION))));
}

Test(limits, many_arguments) {
    expect_limit(formatted("def d(x%s) = x;", repeated(",x@", MAX_ARITY)), MAX_ARITY);
    EXPECT_CONTAINS(refusal("function f(100000);"), formatted("at most %d arguments", MAX_ARITY));
}

Test(limits, a_long_source) {
    expect_limit(repeated(" ", MAX_SOURCE_BYTES + 1), MAX_SOURCE_BYTES);
    cr_expect(!refusal(repeated(" ", MAX_SOURCE_BYTES)));
}

Test(limits, steps_are_counted_only_while_a_source_is_read) {
    cr_assert(refusal("const"));
    terms_spend(2 * (size_t)MAX_READING_STEPS); // would end the process
    cr_expect(!refusal("const C = 1;"));
    terms_spend(2 * (size_t)MAX_READING_STEPS);
}
