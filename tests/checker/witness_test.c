// Witnesses of the second format: functions, evaluation and steps.
#include "checking.h"

TestSuite(witness, .init = start_checking, .fini = stop_checking, .timeout = 120);

static char *certificate(const char *where, const char *witness) {
    return formatted("format: phl-certificate/2\n"
                     "source: 'logical n; function f(1), g(2); theorem t where %s: {true} skip "
                     "{true}'\n"
                     "theorems:\n"
                     "  - name: t\n"
                     "    witness: {states: [{weight: '1'}], %s}\n"
                     "    definitions: 'fun theirs(x) = 1;'\n"
                     "    steps:\n"
                     "      - {name: w, rule: where, valid: '|- %s'}\n"
                     "      - {name: s, rule: SKIP, PHL_d: '{true} skip {true}'}\n",
                     where, witness, where);
}

static char *as_first(const char *text) {
    return replaced(text, "certificate/2", "certificate/1");
}

#define NEXT "definitions: 'fun next(x) = x + 1;', parameters: {n: '2', f: next}"
#define UNSATISFIED "expected the witness to satisfy"
#define NO_FUN "expected the name of an integer 'fun' with the arity of 'f'"

Test(witness, a_function_takes_the_values_of_a_fun) {
    EXPECT_VERDICT(certificate("f(f(n)) = 4 and g(1, f(0)) = 0", NEXT), NULL);
    EXPECT_VERDICT(certificate("f(f(n)) = 3", NEXT), UNSATISFIED);
    EXPECT_VERDICT(certificate("g(1, 1) = 1", NEXT), UNSATISFIED);
    const char *minus = "definitions: 'fun d(a, b) = a - b;', parameters: {g: d}";
    EXPECT_VERDICT(certificate("g(5, 3) = 2", minus), NULL);
    EXPECT_VERDICT(certificate("g(3, 5) = 2", minus), UNSATISFIED);
}

Test(witness, only_an_integer_fun_of_the_same_arity_will_do) {
    char *text = certificate("f(0) > 0", NEXT);
    EXPECT_VERDICT(text, NULL);
    EXPECT_VERDICT(replaced(text, "x + 1", "x + 1/2"), NO_FUN);
    EXPECT_VERDICT(replaced(text, "x + 1", "x = 0"), NO_FUN);
    EXPECT_VERDICT(replaced(text, "next(x)", "next(x, y)"), NO_FUN);
    EXPECT_VERDICT(replaced(text, "fun next", "def next"), NO_FUN);
    EXPECT_VERDICT(replaced(text, "f: next", "f: f"), NO_FUN);
    EXPECT_VERDICT(replaced(text, "f: next", "f: '1'"), NO_FUN);
    EXPECT_VERDICT(replaced(text, "f: next", "f: theirs"), NO_FUN);
    EXPECT_VERDICT(replaced(text, "n: '2'", "n: next"), "takes 1 argument");
    EXPECT_VERDICT(replaced(text, "'1'}", "'1', values: {f: next}}"), "takes 1 argument");
    EXPECT_VERDICT(replaced(text, "x + 1", "f(x) + 1"), UNSATISFIED);
}

Test(witness, what_evaluation_cannot_decide_is_not_accepted) {
    EXPECT_VERDICT(certificate("forall k. 0 <= k < 9 -> f(k) > k", NEXT), NULL);
    EXPECT_VERDICT(certificate("forall k. 0 <= k < 9 -> f(k) < 9", NEXT), UNSATISFIED);
    EXPECT_VERDICT(certificate("forall k. f(k) != 77", NEXT), UNSATISFIED);
}

#define WITH_STEPS(steps) NEXT ", steps: [" steps "]"
#define ALL_GREATER                                                                                \
    "{name: a, rule: definition, with: ['next(witness[k](not next(k) > k))'], valid: '|- "         \
    "next(witness[k](not next(k) > k)) = witness[k](not next(k) > k) + 1'}, "                      \
    "{name: b, rule: arithmetic, with: ['1', '1'], valid: 'next(witness[k](not next(k) > k)) = "   \
    "witness[k](not next(k) > k) + 1 |- next(witness[k](not next(k) > k)) > witness[k](not "       \
    "next(k) > k)'}, "                                                                             \
    "{name: c, rule: quantifier, uses: [a, b], with: ['forall k. next(k) > k'], valid: '|- "       \
    "forall k. next(k) > k'}"

Test(witness, steps_must_end_in_the_assumptions) {
    EXPECT_VERDICT(certificate("n = 2 and forall k. f(k) > k", WITH_STEPS(ALL_GREATER)), NULL);
    EXPECT_VERDICT(certificate("n = 3 and forall k. f(k) > k", WITH_STEPS(ALL_GREATER)),
                   "the last step of the witness");
    EXPECT_VERDICT(certificate("n = 3", WITH_STEPS("")), "as the last step of the witness");
    EXPECT_VERDICT(
        certificate("n = 3", WITH_STEPS("{name: a, rule: resolution, valid: 'false |- false'}")),
        "as the last step of the witness");
    EXPECT_VERDICT(
        certificate("n = 3", WITH_STEPS("{name: a, rule: resolution, valid: '|- false, true'}")),
        "as the last step of the witness");
    EXPECT_VERDICT(
        certificate("n = 3", WITH_STEPS("{name: a, rule: resolution, valid: '|- false'}")),
        "step a: rule resolution");
}

// From a `where` that nothing satisfies, everything would follow.
Test(witness, steps_assume_nothing) {
    EXPECT_VERDICT(certificate("false", WITH_STEPS("{name: a, rule: where, valid: '|- false'}")),
                   "step a: rule where");
    EXPECT_VERDICT(certificate("false", WITH_STEPS("{name: a, rule: resolution, uses: [w], "
                                                   "valid: '|- false'}")),
                   "no earlier step is named 'w'");
}

Test(witness, the_theorem_sees_nothing_of_it) {
    char *text = certificate("forall k. f(k) > k", WITH_STEPS(ALL_GREATER));
    EXPECT_VERDICT(replaced(text, "rule: where,", "rule: where, uses: [c],"),
                   "no earlier step is named 'c'");
    EXPECT_VERDICT(replaced(text, "theirs(x) = 1", "theirs(x) = next(x)"),
                   "'next' is not declared");
}

Test(witness, the_first_format_has_none_of_this) {
    EXPECT_VERDICT(as_first(certificate("n = 2", "parameters: {n: '2'}")), NULL);
    EXPECT_VERDICT(as_first(certificate("n = 2", NEXT)),
                   "a witness with definitions or steps needs the format phl-certificate/2");
    EXPECT_VERDICT(
        as_first(certificate("true", "steps: [{name: a, rule: resolution, valid: '|- true'}]")),
        "a witness with definitions or steps needs the format");
    char *text = certificate("exists k. 0 <= k < 9 and k * k = n", "parameters: {n: '4'}");
    EXPECT_VERDICT(as_first(text), "a witness that must be evaluated needs the format");
    EXPECT_VERDICT(text, NULL);
}
