// The parts of a certificate that are written in the language.
#include "failure.h"
#include "reading.h"

TestSuite(claim, .init = start_test, .timeout = 60);

static Claim claim_of(ClaimKind kind, const char *text) {
    Claim claim = {.kind = kind};
    const char *message = read_certificate_part(text, read_claim, &claim);
    cr_assert(!message, "%s", message);
    return claim;
}

static const char *claim_refusal(ClaimKind kind, const char *text) {
    return read_certificate_part(text, read_claim, &(Claim){.kind = kind});
}

Test(claim, clauses) {
    Claim claim = claim_of(CLAIM_VALID, "X > 0, g(X, Y) > 0 |- X >= 1");
    cr_assert(claim.hypotheses.count == 2 && claim.alternatives.count == 1);
    cr_expect_str_eq(term_text(claim.hypotheses.items[1]), "g(X, Y) > 0");
    cr_expect(claim_of(CLAIM_VALID, "|- true").hypotheses.count == 0);
    cr_expect(claim_of(CLAIM_VALID, "false |-").alternatives.count == 0);
    EXPECT_CONTAINS(claim_refusal(CLAIM_VALID, "X > 0"), "expected '|-'");
    EXPECT_CONTAINS(claim_refusal(CLAIM_VALID, "|- true |- true"), "the end of the text");
}

Test(claim, transformers) {
    Claim wp = claim_of(CLAIM_WP, "wp[X <- Y](X = 0) = Y = 0");
    cr_expect(wp.command == command_of("X <- Y", false) &&
              wp.post == expression_of("X = 0", false) && wp.pre == expression_of("Y = 0", false));
    Claim pt = claim_of(CLAIM_PT, "Y > 0 |- pt[X <- Y](X / 2) >= 1/2");
    cr_expect(pt.pre == expression_of("Y > 0", false) && pt.post == expression_of("X / 2", false) &&
              pt.relation == AT_LEAST && pt.bound == expression_of("1/2", false));
    cr_expect(claim_of(CLAIM_PT, "|- pt[skip](1) <= 1").relation == AT_MOST);
    cr_expect(claim_of(CLAIM_PT, "|- pt[skip](1) = 1").pre->kind == TRUTH);
    EXPECT_CONTAINS(claim_refusal(CLAIM_PT, "|- pt[skip](1) < 1"), "expected '='");
}

Test(claim, each_logic_keeps_to_its_own_assertions) {
    const char *plain = "{ X = 0 } skip { X = 0 }";
    const char *measured = "{ pt[skip](P(X = 0)) = 1 } skip { P(X = 0) = 1 }";
    cr_expect(!claim_refusal(CLAIM_PHL_D, plain) && !claim_refusal(CLAIM_PHL, measured));
    EXPECT_CONTAINS(claim_refusal(CLAIM_PHL, plain), "cannot read a program variable");
    EXPECT_CONTAINS(claim_refusal(CLAIM_PHL_D, measured), "cannot hold a probability");
    EXPECT_CONTAINS(claim_refusal(CLAIM_PHL_D, "{ pt[skip](1) = 1 } skip { true }"),
                    "cannot hold a probability");
    EXPECT_CONTAINS(claim_refusal(CLAIM_PHL, "{ pt[skip](X) = 1 } skip { true }"), "is of P(…)");
}

static void read_declarations(Reader *reader, void *result) {
    (void)result;
    while (read_declaration(reader))
        continue;
}

static const char *declaration_refusal(const char *text) {
    return read_certificate_part(text, read_declarations, NULL);
}

Test(claim, a_named_function_reads_only_its_arguments) {
    cr_expect(!declaration_refusal("fun a(x) = f(x) / 2; fun b(X) = a(X) > 0;"));
    EXPECT_CONTAINS(declaration_refusal("fun a(x) = x + X;"), "cannot read a program variable");
    EXPECT_CONTAINS(declaration_refusal("fun a(x) = x + n;"), "cannot read a parameter");
    EXPECT_CONTAINS(declaration_refusal("real v; fun a(x) = v;"), "cannot read a parameter");
    EXPECT_CONTAINS(declaration_refusal("fun a(x) = P(x = 0);"), "cannot hold a probability");
    EXPECT_CONTAINS(declaration_refusal("fun a(x) = a(x);"), "'a' is not declared");
}

Test(claim, a_program_reads_no_variable_of_the_certificate) {
    EXPECT_CONTAINS(declaration_refusal("logical v; program c { X <- v }"),
                    "a command cannot read");
    EXPECT_CONTAINS(declaration_refusal("def d(v) = pt[X <- v](1);"), "a command cannot read");
    EXPECT_CONTAINS(declaration_refusal("logical n;"), "declared twice");
}

Test(claim, square_brackets_follow_an_array_or_a_built_in_form) {
    EXPECT_CONTAINS(claim_refusal(CLAIM_VALID, "|- product[2](X) = 0"), "'product' is no array");
}

static void add_commands(void *context) {
    (void)context;
    TERM(ADD, command_of("skip", false), command_of("skip", false));
}

Test(claim, a_command_is_no_operand) {
    EXPECT_CONTAINS(attempt(add_commands, NULL), "a command is out of place");
}
