// What the reader makes of each form of the language.
#include "reading.h"

TestSuite(language, .init = start_test, .timeout = 60);

typedef const char *const Pair[2];

static void expect_same(Term (*read)(const char *, bool), Pair *pairs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        Term left = read(pairs[i][0], false), right = read(pairs[i][1], false);
        cr_expect(left == right, "%s is read as %s, not as %s", pairs[i][0], term_text(left),
                  term_text(right));
    }
}

Test(language, closed_numbers_have_exact_values) {
    static Pair values[] = {{"12", "12"},
                            {"007", "7"},
                            {"0xff", "255"},
                            {"0XaB", "171"},
                            {"0.25", "1/4"},
                            {"1e-9", "1/1000000000"},
                            {"2.5E+3", "2500"},
                            {"0.1 + 0.2", "3/10"},
                            {"1.050", "21/20"},
                            {"9 - 3 + 2", "8"},
                            {"2 + 3 * 4", "14"},
                            {"12 / 2 / 3", "2"},
                            {"2 * 7 div 2", "7"},
                            {"7 div 2 * 2", "6"},
                            {"-2^2", "-4"},
                            {"2^3^2", "512"},
                            {"2^-3", "1/8"},
                            {"(-2)^-3", "-1/8"},
                            {"(2/3)^2", "4/9"},
                            {"0^0", "1"},
                            {"(-1)^(10^30 + 1)", "-1"},
                            {"1^(10^30)", "1"},
                            {"2^64", "18446744073709551616"},
                            {"7 div 2", "3"},
                            {"-7 div 2", "-4"},
                            {"7 div -2", "-3"},
                            {"-7 div -2", "4"},
                            {"-7 mod 2", "1"},
                            {"7 mod -2", "1"},
                            {"-7 mod -2", "1"},
                            {"5 xor 3", "6"},
                            {"-1 xor 5", "-6"},
                            {"1 + 2 xor 3", "0"},
                            {"min(1/2, 1/3)", "1/3"},
                            {"max(-1, -2)", "-1"},
                            {"abs(-1/2)", "1/2"},
                            {"ite(1 < 2, 3, 4)", "3"},
                            {"[2 < 1]", "0"},
                            {"(6/2) div 2", "1"},
                            {"- -3", "3"}};
    for (size_t i = 0; i < LENGTH(values); i++) {
        Term term = expression_of(values[i][0], false);
        cr_assert(term->kind == NUMBER, "%s", values[i][0]);
        cr_expect_str_eq(mpq_get_str(NULL, 10, term->number), values[i][1], "%s", values[i][0]);
    }
}

Test(language, operations_are_total) {
    cr_expect(term_is_long(expression_of("5 / 0", true), 0));
    cr_expect(term_is_long(expression_of("5 div 0", true), 0));
    cr_expect(term_is_long(expression_of("5 mod 0", true), 5));
    cr_expect(term_is_long(expression_of("0^-1", true), 0));
}

Test(language, closed_formulas_have_their_truth) {
    static const char *const truths[] = {"1 = 1",         "1 != 2",
                                         "1 < 2",         "2 <= 2",
                                         "2 > 1",         "2 >= 2",
                                         "not false",     "true and true",
                                         "false or true", "false -> false",
                                         "true -> true",  "false <-> false",
                                         "1 < 2 < 3",     "false -> false -> false"};
    static const char *const falsehoods[] = {"1 = 2",         "1 != 1",         "2 < 2",
                                             "3 <= 2",        "2 > 2",          "1 >= 2",
                                             "not true",      "true and false", "false or false",
                                             "true -> false", "true <-> false", "3 > 2 > 2"};
    for (size_t i = 0; i < LENGTH(truths); i++)
        cr_expect(expression_of(truths[i], false)->kind == TRUTH, "%s", truths[i]);
    for (size_t i = 0; i < LENGTH(falsehoods); i++)
        cr_expect(expression_of(falsehoods[i], false)->kind == FALSITY, "%s", falsehoods[i]);
}

Test(language, terms_have_the_shape_that_is_written) {
    Term n = expression_of("n", false), i = expression_of("I", false);
    Term x = expression_of("x", false), positive = TERM(GREATER, x, term_long(0));
    cr_expect(n->symbol->role == ROLE_PARAMETER && x->symbol->role == ROLE_STATE);
    cr_expect(x != expression_of("X", false));
    cr_expect(expression_of("n - I + x", false) == TERM(ADD, n, TERM(NEGATE, i), x));
    cr_expect(expression_of("P(x > 0)", false) == TERM(PROBABILITY, positive));
    cr_expect(expression_of("forall a. exists b. a < b", false) ==
              TERM(FORALL, TERM(EXISTS, TERM(LESS, term_bound(1), term_bound(0)))));
    cr_expect(command_of("x <-$ {1/4: n, 3/4: I}", false) ==
              TERM(SAMPLE, x, expression_of("1/4", false), n, expression_of("3/4", false), i));
    cr_expect(command_of("while x > 0 do x <-$ uniform(n, I)", false) ==
              TERM(WHILE, positive, TERM(UNIFORM, x, n, i)));
    cr_expect(command_of("if x > 0 then x <- n", false) ==
              TERM(IF, positive, TERM(ASSIGN, x, n), term_make(SKIP, 0, NULL)));
}

Test(language, operators_bind_in_order) {
    static Pair pairs[] = {
        {"forall x. x = A <-> x = B", "forall x. ((x = A) <-> (x = B))"},
        {"A = 0 and exists x. x = A or x = B", "A = 0 and (exists x. (x = A or x = B))"},
        {"A = 0 -> B = 0 <-> C = 0", "(A = 0 -> B = 0) <-> C = 0"},
        {"A = 0 -> B = 0 -> C = 0", "A = 0 -> (B = 0 -> C = 0)"},
        {"A = 0 or B = 0 -> C = 0", "(A = 0 or B = 0) -> C = 0"},
        {"A = 0 or B = 0 and C = 0", "A = 0 or (B = 0 and C = 0)"},
        {"not A = 0 and B = 0", "(not (A = 0)) and B = 0"},
        {"0 <= A < B != C", "0 <= A and A < B and B != C"},
        {"A xor B = C xor A + B", "(A xor B) = (C xor (A + B))"},
        {"A + B * C", "A + (B * C)"},
        {"A * B div C mod A / B", "(((A * B) div C) mod A) / B"},
        {"A / B * C", "(A / B) * C"},
        {"-A mod B", "(-A) mod B"},
        {"-A^B^C", "-(A^(B^C))"},
        {"A^-B * C", "(A^(-B)) * C"},
        {"[A = 0]", "ite(A = 0, 1, 0)"},
        {"P(A = 0 given B = 0)", "P(A = 0 and B = 0) / P(B = 0)"},
        {"forall a, b. a < b", "forall x. forall y. x < y"},
        {"forall n. n > m", "forall x. x > m"},
        {"(forall n. n > 0) and n > 0", "(forall x. x > 0) and n > 0"}};
    expect_same(expression_of, pairs, LENGTH(pairs));
}

Test(language, other_spellings_mean_the_same) {
    static Pair formulas[] = {{"A == B && !(A ≠ C) || ¬⊤", "A = B and not A != C or not true"},
                              {"A ≤ B ∧ A ≥ C ∨ ⊥", "A <= B and A >= C or false"},
                              {"A = 0 → B = 0 ↔ C = 0", "A = 0 -> B = 0 <-> C = 0"},
                              {"∀ x. ∃y. ℙ(A = x) < y", "forall x. exists y. P(A = x) < y"},
                              {"A % B × C · A − B ⊕ C", "A mod B * C * A - B xor C"},
                              {"X<-1", "X < -1"},
                              {"X<-Y<-1", "X < -Y < -1"},
                              {"A /* one */ + // two\n B # three\n", "A + B"}};
    static Pair commands[] = {{"X := 1; Y ← 2", "X <- 1; Y <- 2"},
                              {"X <$ {0, 1}; Y <- {0, 1}; Z ←$ uniform(0, 1)",
                               "X <-$ {0, 1}; Y <-$ {0, 1}; Z <-$ uniform(0, 1)"},
                              {"X<-[X<-1]", "X <- [X < -1]"}};
    expect_same(expression_of, formulas, LENGTH(formulas));
    expect_same(command_of, commands, LENGTH(commands));
}

Test(language, commands_group_as_documented) {
    static Pair pairs[] = {
        {"X <-$ {4, 5, 4}", "X <-$ {1/3: 4, 1/3: 5, 1/3: 4}"},
        {"(X <- 1; Y <- 2); Z <- 3;", "X <- 1; (Y <- 2; Z <- 3)"},
        {"if A = 0 { X <- 1 } Y <- 2", "(if A = 0 then X <- 1 else skip); Y <- 2"},
        {"if A = 0 then X <- 1; Y <- 2", "(if A = 0 then X <- 1); Y <- 2"},
        {"if A = 0 then if B = 0 then X <- 1 else X <- 2",
         "if A = 0 then { if B = 0 then { X <- 1 } else { X <- 2 } }"},
        {"while (A > 0) { A <- 0; } skip", "(while A > 0 do A <- 0); skip"},
        {"X <-$ {0, 1} Y <- X", "X <-$ {0, 1}; Y <- X"},
        {"while A > 0 rank A invariant A >= 0 do skip", "while A > 0 do skip"}};
    expect_same(command_of, pairs, LENGTH(pairs));
}

Test(language, a_power_is_an_integer_only_where_one_is_needed) {
    cr_expect(expression_of("2^n", false)->kind == POWER);
    cr_expect(command_of("X <- 2^n", false)->args[1]->kind == INTEGER_POWER);
    cr_expect(expression_of("2^n mod 3", false)->args[0]->kind == INTEGER_POWER);
    cr_expect(expression_of("f(2^n)", false)->args[0]->kind == INTEGER_POWER);
    cr_expect(expression_of("2^3^n", false)->args[1]->kind == INTEGER_POWER);
    cr_expect(command_of("X <- [2^n < 1]", false)->args[1] == expression_of("[2^n < 1]", false));
    cr_expect(command_of("X <-$ {2^n: 0, p: 1}", false)->args[1]->kind == POWER);
    cr_expect(command_of("X <- Y^-1", false)->args[1]->kind == INTEGER_POWER);
}

Test(language, names_are_expanded) {
    static Pair pairs[] = {
        {"const N = 2^4; def inside(x) = 0 <= x < N; def zero = X = 0; program set { X <- N }"
         "theorem t: { inside(Y) } set; set { zero }",
         "theorem t: { 0 <= Y < 16 } X <- 16; X <- 16 { X = 0 }"},
        {"def above(a) = exists y. y > a; theorem t: { forall y. above(y) } skip { true }",
         "theorem t: { forall y. exists z. z > y } skip { true }"},
        {"logical n; def less(n, X) = n - X; theorem t: { less(X, n) = 0 } skip { true }",
         "logical n; theorem t: { X - n = 0 } skip { true }"},
        {"def twice(x) = 2 * x; theorem t: { twice(P(A = 0) + 1/2) = 1 } skip { true }",
         "theorem t: { 2 * (P(A = 0) + 1/2) = 1 } skip { true }"},
        {"def size(x) = 2^x; theorem t: { size(Y) > 0 } X <- size(Y) { true }",
         "theorem t: { 2^Y > 0 } X <- 2^Y { true }"},
        {"const LOSS = (1 - 10^-12)^(10^12); theorem t: { true } skip { P(true) > LOSS }",
         "theorem t: { true } skip { P(true) > (1 - 10^-12)^(10^12) }"}};
    for (size_t i = 0; i < LENGTH(pairs); i++)
        cr_expect(same_statement(theorem_of(pairs[i][0]), theorem_of(pairs[i][1])), "%s",
                  pairs[i][0]);
}

Test(language, the_kind_of_a_name_is_part_of_a_statement) {
    const char *theorem = "theorem t: { true } skip { c >= 0 }";
    Term variable = theorem_of(theorem)->post;
    Term integer = theorem_of(formatted("logical c; %s", theorem))->post;
    Term real = theorem_of(formatted("real c; %s", theorem))->post;
    cr_expect(variable != integer && integer != real && real != variable);
}

Test(language, a_theorem_knows_its_logic_and_its_questions) {
    const Source *source = source_of("logical c; theorem plain: { X = c } skip { X = c };\n"
                                     "theorem asks where c > 0: { true } skip "
                                     "{ P(X = 0) = ? and P(X = c) = ? }");
    const Theorem *plain = source_theorem(source, "plain"), *asks = source_theorem(source, "asks");
    cr_assert(plain && asks && !source_theorem(source, "other"));
    cr_expect(!plain->probabilistic && plain->where->kind == TRUTH && !plain->holes.count);
    cr_assert(asks->probabilistic && asks->holes.count == 2);
    cr_expect_str_eq(theorem_text(asks, NULL),
                     "theorem asks where c > 0: { true } skip { P(X = 0) = ? and P(X = c) = ? }");
    cr_expect_str_eq(term_text(theorem_filled(asks, (Term[]){term_long(1), term_long(0)})),
                     "P(X = 0) = 1 and P(X = c) = 0");
}

Test(language, hints_stand_beside_their_loops) {
    const Source *source = source_of("theorem t: { true } while A > 0 variant A invariant A >= 0 "
                                     "invariant true preterm 1/2 do while B > 0 rank B do skip "
                                     "{ true }");
    static const HintKind kinds[] = {HINT_NONE,    HINT_VARIANT, HINT_INVARIANT, HINT_INVARIANT,
                                     HINT_PRETERM, HINT_NONE,    HINT_RANK};
    Term outer = source->theorems.items[0].command;
    cr_assert(source->hints.count == LENGTH(kinds));
    for (size_t i = 0; i < LENGTH(kinds); i++) {
        cr_expect(source->hints.items[i].kind == kinds[i]);
        cr_expect(source->hints.items[i].loop == (i < 5 ? outer : outer->args[1]));
    }
    cr_expect_str_eq(term_text(source->hints.items[4].term), "1/2");
    cr_expect_str_eq(input_place(&source->input, source->hints.items[1].offset), "f.phl:1:33");
}

Test(language, weights_with_parameters_leave_a_condition) {
    cr_expect(sample_weights_formula(command_of("X <-$ {0: 0, 1: 1}", false))->kind == TRUTH);
    cr_expect(sample_weights_formula(command_of("X <-$ {p: 0, 1 - p: 1}", false)) ==
              expression_of("p >= 0 and 1 - p >= 0 and p + (1 - p) = 1", false));
}

Test(language, words_that_are_not_reserved_can_name_variables) {
    const Theorem *theorem = theorem_of("theorem t: { P = rank } P <- min + uniform + sum; "
                                        "real <- given { P = where }");
    cr_expect(!theorem->probabilistic);
    cr_expect_str_eq(term_text(theorem->command), "P <- min + uniform + sum; real <- given");
}

static void read_like(Reader *reader, void *result) {
    Term *term = result;
    *term = (*term)->sort == SORT_COMMAND ? read_command(reader) : read_any(reader);
}

static void expect_parts_read_back(const Source *source, const Theorem *theorem) {
    const Term parts[] = {theorem->where, theorem->pre, theorem->command, theorem->post};
    for (size_t i = 0; i < LENGTH(parts); i++) {
        Input input = {.name = theorem->name};
        text_add(&input.text, term_text(parts[i]));
        Reader reader = {.scope = &(Scope){.outer = &source->scope},
                         .in_certificate = true,
                         .holes = &(Terms){0}};
        Term again = parts[i];
        reader_run(&reader, &input, read_like, (void *)&again);
        cr_expect(again == parts[i], "%s", input.text.bytes);
    }
}

Test(language, the_sources_of_the_project_are_read_and_their_theorems_printed) {
    static const char *const folders[] = {"corpus", "tests/benchmark"};
    size_t theorems = 0;
    for (size_t i = 0; i < LENGTH(folders); i++) {
        Paths paths = files_under(source_path(folders[i]), ".phl");
        for (size_t j = 0; j < paths.count; j++) {
            const char *path = paths.items[j], *text = read_file(path);
            const Source *source = source_read_file(path, text, strlen(text));
            for (size_t k = 0; k < source->theorems.count; k++, theorems++) {
                const Theorem *theorem = &source->theorems.items[k];
                char *printed = theorem_text(theorem, NULL);
                expect_parts_read_back(source, theorem);
                if (strchr(printed, '@') || strstr(printed, "converges(") ||
                    strstr(printed, "power["))
                    continue; // which only a certificate can spell
                char *again = formatted("%s\ntheorem again_%s", source->input.text.bytes,
                                        strchr(printed, ' ') + 1);
                const Source *longer = source_read_file(path, again, strlen(again));
                cr_expect(same_statement(theorem, &longer->theorems.items[source->theorems.count]),
                          "%s", printed);
            }
        }
    }
    cr_expect(theorems > 0);
}
