// The solver's proofs go to the real checker, and its models to the evaluator of the semantics.
#include "algebra/normal.h"
#include "driver/certificate/certificate.h"
#include "printer.h"
#include "proof/rules.h"
#include "semantics/value.h"
#include "solver/solver.h"
#include "support.h"

#include <string.h>

typedef struct {
    const Source *source;
    Outline outline;
    Keep *kept;
    LIST(Text) entries;
} Examination;

static Examination examination_of(const char *text) {
    const Source *source = source_read("questions.phl", text, strlen(text));
    return (Examination){
        source, outline_of(source), allocate(source->theorems.count, sizeof(Keep)), {0}};
}

static Term failure_of(const Theorem *theorem) {
    return TERM(AND, theorem->where, theorem->pre, TERM(NOT, theorem->post));
}

// The question of `{hypothesis} skip {goal}`. A model must not be wrong, and a proof is kept.
static Answer ask(Examination *examination, size_t position, unsigned effort) {
    const Theorem *theorem = &examination->source->theorems.items[position];
    Context context = {.source = examination->source, .theorem = theorem};
    Answer answer =
        solver_decide(&context, (Question){theorem->pre, theorem->post, NO_STEPS, effort});
    if (answer.model)
        cr_expect_neq(value_of(NULL, failure_of(theorem), *answer.model), term_truth(false),
                      "%s holds at %s", term_text(TERM(IMPLIES, theorem->pre, theorem->post)),
                      bindings_text(*answer.model));
    if (!answer.proof)
        return answer;
    ClaimKind kind = theorem->probabilistic ? CLAIM_PHL : CLAIM_PHL_D;
    Step skip = rule_axiom(kind, theorem->post, theorem->command, theorem->post);
    Step whole = rule_cons(theorem->pre, theorem->post, STEPS(skip, answer.proof));
    Result result = {.verdict = VERDICT_PROVED, .roots = STEPS(whole)};
    PUSH(examination->entries, certificate_entry(&examination->outline, theorem, &result));
    examination->kept[position] = KEEP_THEOREM;
    return answer;
}

static void expect_accepted(const Examination *examination) {
    cr_assert(examination->entries.count, "nothing was proved");
    Text certificate = certificate_of(outline_excerpt(&examination->outline, examination->kept),
                                      examination->entries.count, examination->entries.items);
    EXPECT_EXIT(RUN_CHECK(write_file(temporary_folder(), "all.yaml", certificate.bytes)), 0);
}

// A theorem named wrong_* must get a model, and any other a proof.
static void expect_answers(const char *text) {
    Examination examination = examination_of(text);
    for (size_t i = 0; i < examination.source->theorems.count; i++) {
        const char *name = examination.source->theorems.items[i].name;
        Answer answer = ask(&examination, i, 1);
        if (strncmp(name, "wrong_", strlen("wrong_")) == 0)
            cr_expect(answer.model, "%s has no model", name);
        else
            cr_expect(answer.proof, "%s has no proof", name);
    }
    expect_accepted(&examination);
}

Test(solver, answers_the_listed_questions) {
    expect_answers(read_file(source_path("tests/prover/solver/questions.phl")));
}

enum { CHOICES = 60 };

// `part` for each choice, with # for its number and @ for the next.
static void add_chain(Text *text, const char *part, const char *between) {
    for (int i = 0; i < CHOICES; i++) {
        text_add(text, i ? between : "");
        for (const char *at = part; *at; at++)
            if (*at == '#' || *at == '@')
                text_format(text, "%d", i + (*at == '@'));
            else
                text_append(text, at, 1);
    }
}

Test(solver, does_not_follow_each_path_through_many_choices) {
    static const char *const chains[][4] = {
        {"flags: { true } skip { ", "[B# = 1]", " + ", " <= 60 }"},
        {"wrong_flags: { true } skip { ", "[B# = 1]", " + ", " < 60 }"},
        {"guarded: { 0 <= Y <= 1 } skip { ", "[B# = 1] * Y", " + ", " <= 60 }"},
        {"thresholds: { 0 <= X <= 60 } skip { ", "[X > #]", " + ", " = X }"},
        {"sizes: { true } skip { ", "abs(B#) - B#", " + ", " >= 0 }"},
        {"steps: { ", "(X@ = X# + 1 or X@ = X# - 1)", " and ", " } skip { X60 <= X0 + 60 }"},
        {"wrong_steps: { ", "(X@ = X# + 1 or X@ = X# - 1)", " and ", " } skip { X60 < X0 + 60 }"},
        {"walk: { 0 <= D <= 2 and ", "X@ = ite(B# = 1, X# + D, X# - D)", " and ",
         " } skip { X60 <= X0 + 120 }"},
        {"calls: { X0 = Y0 and ", "X@ = f(X#) and Y@ = f(Y#)", " and ", " } skip { X60 = Y60 }"},
        {"largest: { ", "X@ = max(X#, B#)", " and ", " } skip { X60 >= B30 }"},
    };
    Text text = {0};
    text_add(&text, "function f(1);\n");
    for (size_t i = 0; i < LENGTH(chains); i++) {
        text_format(&text, "theorem %s", chains[i][0]);
        add_chain(&text, chains[i][1], chains[i][2]);
        text_format(&text, "%s\n", chains[i][3]);
    }
    expect_answers(text.bytes);
}

Test(solver, uses_no_step_that_it_does_not_need) {
    Examination examination =
        examination_of("logical n;\n"
                       "theorem plain where n > 0: { X > 0 and Y > 0 } skip { Y >= 1 or Z = 0 }\n"
                       "theorem one_lemma where n > 0: { X > 1 and Y mod 3 = 0 } skip { X > 0 }\n"
                       "theorem assumed where n > 0: { X > 1 } skip { n >= 1 }\n");
    const char *const rules[] = {NULL, "arithmetic", "where"};
    for (size_t i = 0; i < LENGTH(rules); i++) {
        Step proof = ask(&examination, i, 0).proof;
        cr_expect(proof && proof->uses.count == (rules[i] != NULL) &&
                      (!rules[i] || strcmp(proof->uses.items[0]->rule, rules[i]) == 0),
                  "question %zu", i);
    }
    expect_accepted(&examination);
}

Test(solver, unfolds_named_functions_and_uses_lemmas) {
    Examination examination = examination_of("theorem t: { X >= 0 } skip { true }");
    const Theorem *theorem = examination.source->theorems.items;
    Context context = {.source = examination.source, .theorem = theorem};
    Term x = variables_of(theorem->pre, READS_STATE).items[0], call = x;
    for (int i = 0; i < CHOICES; i++)
        call = name_function(&examination.source->scope, "f", TERM(ADD, call, term_long(1)));
    Term reaches = TERM(AT_LEAST, call, term_long(CHOICES)),
         passes = TERM(GREATER, call, term_long(CHOICES));
    cr_expect(solver_prove(&context, theorem->pre, reaches));
    Answer open = solver_decide(&context, (Question){theorem->pre, passes, NO_STEPS, 1});
    cr_assert(open.model);
    cr_expect_eq(bindings_get(*open.model, x), term_long(0));
    Step lemma =
        rule_resolution(claim_implication(theorem->pre, TERM(UNEQUAL, x, term_long(0))), NO_STEPS);
    cr_expect(solver_decide(&context, (Question){theorem->pre, passes, STEPS(lemma), 1}).proof);
}

Test(solver, prefers_simple_values) {
    Examination examination =
        examination_of("real x; theorem t: { 504001 * x >= 504000 and x <= 1 } skip { false }");
    const Bindings *model = ask(&examination, 0, 0).model;
    cr_expect(model && model->count == 1 && model->items[0].value == term_long(1));
}

Test(solver, gives_up_when_its_budget_is_spent) {
    Examination examination =
        examination_of("theorem fermat: { X > 0 and Y > 0 } skip { X^3 + Y^3 != Z^3 }");
    Answer answer = ask(&examination, 0, 0);
    cr_expect(!answer.proof && !answer.model);
}

// Random questions about X, Y and Z from -RADIUS to RADIUS, few enough points to try them all.
enum { RADIUS = 2, SIDE = 2 * RADIUS + 1, RANDOM_QUESTIONS = 300 };

static void add_random(Text *text, uint64_t *dice, bool formula, int depth) {
    static const char *const leaves[] = {"X", "Y", "Z", "X", "Y", "Z", "0", "1", "3", "(-2)"};
    // # and ? stand for a number and a formula.
    static const char *const numbers[] = {
        "(# + #)", "(# - #)",   "(3 * #)",   "(# * #)",   "ite(?, #, #)", "[?]",      "min(#, #)",
        "abs(#)",  "(# mod 3)", "(# div 2)", "(# mod Y)", "(# div Z)",    "(# xor #)"};
    static const char *const formulas[] = {"# = #",    "# != #",    "# < #",    "# <= #",
                                           "(? or ?)", "(? and ?)", "(? <-> ?)"};
    const char *form = formula     ? formulas[random_below(dice, depth > 0 ? LENGTH(formulas) : 4)]
                       : depth > 0 ? numbers[random_below(dice, LENGTH(numbers))]
                                   : leaves[random_below(dice, LENGTH(leaves))];
    for (; *form; form++)
        if (*form == '#' || *form == '?')
            add_random(text, dice, *form == '?', depth - 1 - (int)random_below(dice, 2));
        else
            text_append(text, form, 1);
}

static bool fails_somewhere(const Theorem *theorem) {
    Terms variables = variables_of(theorem->pre, READS_STATE);
    for (long point = 0; point < SIDE * SIDE * SIDE; point++) {
        Bindings values = {0};
        for (long i = 0, rest = point; i < 3; i++, rest /= SIDE)
            bindings_set(&values, variables.items[i], term_long(rest % SIDE - RADIUS));
        if (value_of(NULL, failure_of(theorem), values) == term_truth(true))
            return true;
    }
    return false;
}

Test(solver, agrees_with_brute_force) {
    uint64_t dice = 1;
    Text text = {0};
    for (int i = 0; i < RANDOM_QUESTIONS; i++) {
        text_format(&text, "theorem t%d: { max(abs(X), max(abs(Y), abs(Z))) <= %d", i, RADIUS);
        for (int j = 0; j < 3; j++) {
            text_add(&text, j < 2 ? " and " : " } skip { ");
            add_random(&text, &dice, true, 3);
        }
        text_add(&text, " }\n");
    }
    Examination examination = examination_of(text.bytes);
    size_t valid = 0;
    for (size_t i = 0; i < RANDOM_QUESTIONS; i++) {
        const Theorem *theorem = &examination.source->theorems.items[i];
        Answer answer = ask(&examination, i, 1);
        bool fails = fails_somewhere(theorem);
        valid += !fails;
        cr_expect(fails ? answer.model != NULL : answer.proof != NULL, "no %s for %s",
                  fails ? "model" : "proof", theorem_text(theorem, NULL));
    }
    cr_expect(valid > RANDOM_QUESTIONS / 10 && valid < RANDOM_QUESTIONS / 10 * 9);
    expect_accepted(&examination);
}
