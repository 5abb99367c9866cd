// Bad sources: each is refused for its reason, with a caret at its place.
#include "reading.h"

TestSuite(errors, .init = start_test, .timeout = 60);

// `marked` is one line, with @ before the character that is to be blamed.
static void expect_error(const char *marked, const char *reason) {
    const char *mark = strchr(marked, '@');
    cr_assert(mark);
    int column = 1;
    for (const char *byte = marked; byte < mark; byte++)
        column += (*byte & 0xc0) != 0x80;
    char *line = formatted("%.*s%s", (int)(mark - marked), marked, mark + 1);
    const char *message = refusal(formatted("logical n; real p; function f(1);\n\n%s\n", line));
    EXPECT_CONTAINS(message, formatted("f.phl:3:%d: error: ", column));
    EXPECT_CONTAINS(message, reason);
    EXPECT_CONTAINS(message, formatted("\n  %s\n  %*s", line, column, "^"));
}

static void in_command(const char *marked, const char *reason) {
    expect_error(formatted("theorem t: { true } %s { true }", marked), reason);
}

static void in_postcondition(const char *marked, const char *reason) {
    expect_error(formatted("theorem t: { true } skip { %s }", marked), reason);
}

Test(errors, distributions) {
    in_command("X <-$ @{1/3: 0, 1/3: 1}", "sum to 2/3");
    in_command("X <-$ @{3/2: 0}", "sum to 3/2");
    in_command("X <-$ {0: @1/4, 1: 3/4}", "the weight comes first");
    in_command("X <-$ {-1: @0.5, 1: 0.5}", "the weight comes first");
    in_command("X <-$ {Y: @p, Y + 1: 1 - p}", "the weight comes first");
    in_command("X <-$ {3/2: 0, @-1/2: 1}", "weight is negative");
    in_command("X <-$ {@P(Y = 0): 0, 1: 1}", "cannot hold a probability");
    in_command("X <-$ {1/2: 0, @1}", "every value, or to none");
    in_command("X <-$ {@}", "expected a number or a formula");
    in_command("X <-$ {0, @1/2}", "an integer is needed");
    in_command("X <-$ @uniform(6, 1)", "range is empty");
    in_command("X <-$ uniform(0, @p)", "'p' is real");
    in_command("X <-$ @normal(0, 1)", "expected '{' or 'uniform'");
    in_command("@X <- uniform(0, 1)", "write '<-$'");
}

Test(errors, commands) {
    in_command("@n <- 1", "cannot be assigned");
    in_command("@X = 1", "write '<-' to assign");
    in_command("X <- 1 @Y <- 2", "';' between two commands");
    in_command("if X = 0 then skip; @else skip", "this 'else' has no 'if'");
    in_command("if X = 0 @skip", "expected 'then' or '{'");
    in_command("while X = 0 @skip", "expected 'do' or '{'");
    in_command("while X = 0 { @}", "expected a command");
    in_command("if @P(X = 0) > 1/2 then skip", "a guard cannot hold a probability");
    in_command("while @exists x. x = X do skip", "a guard cannot hold a quantifier");
    in_command("while X > 0 preterm @P(X = 0) do skip", "a hint cannot hold a probability");
    in_command("while X > 0 invariant @X do skip", "a formula is needed");
    in_command("X <- @[P(X = 0) = 1]", "a command cannot hold a probability");
    expect_error("program again { X <- 1; @again }", "cannot be recursive");
}

Test(errors, sorts) {
    in_command("X <- @Y / 2", "write 'div'");
    in_command("X <- @0.5 * Y", "has a fraction");
    in_command("X <- @2^-1", "has a fraction");
    in_command("X <- @Y > 0", "write [formula]");
    in_command("if @X then skip", "a formula is needed");
    in_postcondition("@X + 1", "a formula is needed");
    in_postcondition("X = 0 and @Y", "a formula is needed");
    in_postcondition("@X and Y = 0", "a formula is needed");
    in_postcondition("X + @(Y = 0) = 1", "a number is needed");
    in_postcondition("@p mod 2 = 0", "'p' is real");
    in_postcondition("X xor @p = 0", "'p' is real");
    in_postcondition("n^@(1/2) > 1", "has a fraction");
    in_postcondition("@f(p) = 0", "'p' is real");
    in_postcondition("@P(X = 0) div 2 = 0", "a probability or a mean is real");
}

Test(errors, zero_divisors) {
    in_postcondition("P(X = 0) >= 1/@0", "divides by zero");
    in_postcondition("X div @(2 - 2) = 0", "divides by zero");
    in_postcondition("X mod @0 = 0", "divides by zero");
    expect_error("def over(x) = 1/x; const C = @over(0);", "divides by zero");
}

Test(errors, probabilities) {
    expect_error("theorem t: { @X = 0 } Y <-$ {0, 1} { P(Y = X) = 1/2 }", "only inside P(…)");
    in_postcondition("P(X = 0) <= n + @Y", "only inside P(…)");
    in_postcondition("@P(P(X = 0) > 1/2) = 1", "cannot stand inside P(…)");
    in_postcondition("P(X = 0 @| Y = 0) <= 1", "write 'or', or 'given'");
    expect_error("def is(x) = P(X = x); def bad = @is(P(true));", "cannot stand inside P(…)");
    expect_error("theorem t where @X > 0: { true } skip { true }",
                 "cannot read a program variable");
    expect_error("theorem t where @P(true) = 1: { true } skip { true }",
                 "cannot hold a probability");
}

Test(errors, question_marks) {
    expect_error("theorem t: { P(X = 0) = @? } skip { true }", "only in a postcondition");
    in_postcondition("@P(X = 0) < ?", "right side of a conjunct");
    in_postcondition("@P(X = 0) = ? or false", "right side of a conjunct");
    in_postcondition("@P(X = 0) = ? + 1", "right side of a conjunct");
    in_postcondition("@true and P(X = 0) < ?", "right side of a conjunct");
    in_postcondition("@? = ?", "right side of a conjunct");
    expect_error("def drop(x) = true; theorem t: { true } skip { @drop(?) }", "be an argument");
}

Test(errors, names) {
    in_command("X <- @hash(Y)", "write 'function hash(1);'");
    in_command("X <- @f(1, 2)", "takes 1 argument, not 2");
    in_command("X <- @min(1)", "takes 2 arguments, not 1");
    in_postcondition("@n(1) = 0", "takes 0 arguments, not 1");
    in_postcondition("forall a, @a. true", "'a' is bound twice");
    expect_error("const @n = 1;", "declared twice");
    expect_error("def d = X; logical @X;", "used as a program variable above");
    expect_error("def @d(x) = d + x;", "used as a program variable above");
    expect_error("def @max(a, b) = a;", "built-in function");
    expect_error("const C = @n + 1;", "must be a closed number");
    expect_error("logical @if;", "expected a name");
    expect_error("function h(@0.5);", "expected a count");
    expect_error("program c { skip } def d = @c + 1;", "is a program, not a value");
    expect_error("theorem t: {true} skip {true} theorem @t: {true} skip {false}",
                 "already a theorem");
}

Test(errors, tokens) {
    in_command("X <- @2Y", "write * to multiply");
    in_command("X <- @1e", "digits of its exponent");
    in_command("X <- Y @– 1", "typographic dash");
    in_command("X <@– 1", "(U+2013) is a typographic dash");
    in_command("X <@‐$ {0, 1}", "(U+2010) is a typographic dash");
    in_command("@X <− 1", "U+2212 follows this '<'; write '<-'");
    in_postcondition("X = 0 @−> Y = 0", "minus sign (U+2212)");
    in_command("X <-$ uni@\u00adform(0, 1)", "soft hyphen");
    in_command("X <-$ uni@\u200dform(0, 1)", "(U+200D) has no meaning");
    in_postcondition("@(X = 1) & (Y = 1)", "write 'and'");
    in_postcondition("∀ x. x ≥ @Х", "(U+0425) has no meaning here");
    in_postcondition("(X = 0@]", "expected ')', but found ']'");
    expect_error("@/* no end", "close it with */");
    expect_error("/* a *@∕ const A = 1; # */", "looks like the end of the comment");
    expect_error("/* a ∗@/ const A = 1; # */", "looks like the end of the comment");
    expect_error("/* a *\u200d@/ const A = 1; # */", "looks like the end of the comment");
    expect_error("/* a *\u180e@/ const A = 1; # */", "looks like the end of the comment");
    expect_error("/* a *\u3164@/ const A = 1; # */", "looks like the end of the comment");
    expect_error("const A = /* @\u05d0 */ 1 - 2;", "can reverse how the rest of the line is shown");
    expect_error("const A = /* @\u0627 a */\t1 - 2;", "can reverse");
    cr_expect(!refusal("/* \u05d0 */ \nconst A = /* \u0627\n */ 1 - 2; # \u05d0\n/* \u05d0 */"));
    cr_expect(!refusal("/* 2*π/3, corpus/*.phl, a * / b **/"));
    expect_error("theorem t: { true } skip { true@", "the text ends here");
    expect_error("@lemma t: { true } skip { true }", "expected 'theorem'");
}

Test(errors, the_forms_of_certificates_are_not_for_sources) {
    in_postcondition("1 = @witness[k](k = 1)", "'witness' is no array");
    in_postcondition("@converges(X)", "'converges' is not declared");
    expect_error("@fun h(x) = x;", "expected 'theorem'");
}

Test(errors, the_caret_follows_tabs_and_a_long_line_is_cut) {
    EXPECT_CONTAINS(refusal("\tconst\tC = ;"), "\n  \tconst\tC = ;\n  \t     \t    ^");
    const char *message = refusal(formatted("%5000s$%5000s", "", ""));
    EXPECT_CONTAINS(message, "f.phl:1:5001: ");
    EXPECT_CONTAINS(message, formatted("\n  %100s$%99s\n  %100s^", "", "", ""));
}

Test(errors, a_source_that_is_cut_anywhere_is_read_or_refused_with_a_place) {
    const char *text = "const N = 0x10; /* ℙ */ logical c; function f(1); def in(x) = 0 ≤ x < N;\n"
                       "program e { K <-$ uniform(0, N - 1); while K > 0 rank K { K := K % 2 } }\n"
                       "theorem t where in(c): { ∀ y. P(f(y) = 1) < 1e-2 } e { P(K = c) = ? }";
    cr_assert(!refusal(text));
    for (int length = 0; text[length]; length++) {
        const char *message = refusal(formatted("%.*s", length, text));
        cr_expect(!message || strncmp(message, "f.phl:", 6) == 0, "%s", message);
    }
}
