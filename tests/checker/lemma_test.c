// The rule `lemma`: what a cited theorem gives, as a triple and as a clause.
#include "checking.h"

TestSuite(lemma, .init = start_checking, .fini = stop_checking, .timeout = 120);

// Each cited theorem is proved by one step.
static const char frame[] =
    "format: phl-certificate/2\n"
    "source: |\n"
    "  logical n; function f(1);\n"
    "  theorem moves where n > 0: { Pr[X <- n](X = f(1)) = 1 } X <- n { P(X = f(1)) > 0 }\n"
    "  theorem full: P(true) = 1\n"
    "  theorem positive where n > 1: n > 0\n"
    "  theorem half: { P(X = 0) = 1/2 and n = 3 } skip { n = 3 }\n"
    "  theorem still where n > 0: { X = n } skip { X >= n }\n"
    "  theorem sets: { true } X <- 1 { X = 1 }\n"
    "  disprove denied: { true } skip { false }\n"
    "  theorem t: { true } skip { true }\n"
    "  theorem later: { true } skip { true }\n"
    "theorems:\n"
    "  - {name: moves, steps: [{name: a, rule: AS, PHL: "
    "'{pt[X <- n](P(X = f(1))) = 1} X <- n {P(X = f(1)) = 1}'},\n"
    "      {name: b, rule: arithmetic, with: ['1', '1'], valid: 'P(X = f(1)) = 1 |- P(X = f(1)) > "
    "0'},\n"
    "      {name: c, rule: CONS, uses: [a, b], PHL: "
    "'{pt[X <- n](P(X = f(1))) = 1} X <- n {P(X = f(1)) > 0}'}]}\n"
    "  - {name: full, steps: [{name: a, rule: SKIP, PHL: '{P(true) = 1} skip {P(true) = 1}'}]}\n"
    "  - {name: positive, steps: [{name: a, rule: SKIP, PHL: '{n > 0} skip {n > 0}'},\n"
    "      {name: v, rule: arithmetic, with: ['1', '1'], valid: 'n > 1 |- n > 0'},\n"
    "      {name: w, rule: where, uses: [v], valid: '|- n > 0'},\n"
    "      {name: b, rule: CONS, uses: [a, w], PHL: '{P(true) = 1} skip {n > 0}'}]}\n"
    "  - {name: half, steps: [{name: a, rule: SKIP, PHL: '{n = 3} skip {n = 3}'},\n"
    "      {name: b, rule: CONS, uses: [a], PHL: '{P(X = 0) = 1/2 and n = 3} skip {n = 3}'}]}\n"
    "  - {name: still, steps: [{name: a, rule: SKIP, PHL_d: '{X = n} skip {X = n}'},\n"
    "      {name: b, rule: trichotomy, with: [X, n], valid: 'X = n |- X >= n'},\n"
    "      {name: c, rule: CONS, uses: [a, b], PHL_d: '{X = n} skip {X >= n}'}]}\n"
    "  - {name: sets, steps: [{name: a, rule: AS, PHL_d: '{true} X <- 1 {X = 1}'}]}\n"
    "  - {name: denied, witness: {states: [{weight: '1'}], steps: [\n"
    "      {name: a, rule: pt-skip, pt: '|- pt[skip](1) = 1'},\n"
    "      {name: b, rule: preterm, uses: [a], with: ['pt[skip](1)'], valid: '|- pt[skip](1) = "
    "1'},\n"
    "      {name: c, rule: expectation, uses: [b], valid: '|- pt[skip](P(true)) = P(true)',\n"
    "       with: ['true', '1', 'pt[skip](P(true))', '-1', 'P(true)']},\n"
    "      {name: d, rule: arithmetic, with: ['1', '1', '1'],\n"
    "       valid: 'P(true) = 1, pt[skip](P(true)) = P(true) |- pt[skip](P(true)) > 0'},\n"
    "      {name: e, rule: resolution, uses: [c, d], valid: 'P(true) = 1 |- pt[skip](P(true)) > "
    "0'}]}}\n"
    "  - {name: later, steps: [{name: a, rule: SKIP, PHL_d: '{true} skip {true}'}]}\n"
    "  - {name: t, definitions: 'logical k;', steps: [{name: s, rule: lemma, STEP},\n"
    "      {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}]}\n";

#define ACCEPT(step) EXPECT_VERDICT(replaced(frame, "STEP", step), NULL)
#define REJECT(step, reason) EXPECT_VERDICT(replaced(frame, "STEP", step), reason)
#define NO_CONSEQUENCE "theorem t: step s: rule lemma: "

Test(lemma, a_triple_keeps_its_where_and_its_logic) {
    ACCEPT("cites: still, PHL_d: '{n > 0 and X = n} skip {X >= n}'");
    ACCEPT("cites: still, with: [n, '2'], PHL_d: '{X = 2} skip {X >= 2}'");
    REJECT("cites: still, PHL_d: '{X = n} skip {X >= n}'", "the precondition");
    REJECT("cites: positive, PHL_d: '{n > 0} skip {n > 0}'", "a theorem of PHL_d");
}

Test(lemma, a_triple_of_phl_is_a_clause_about_the_output) {
    ACCEPT("cites: moves, with: [n, '2', 'f(k)', 'k + 1'], "
           "valid: 'pt[X <- 2](P(X = 2)) = 1 |- pt[X <- 2](P(X = 2)) > 0'");
    REJECT("cites: moves, valid: 'n > 0, pt[X <- n](P(X = f(1))) = 1 |- P(X = f(1)) > 0'",
           NO_CONSEQUENCE);
}

Test(lemma, only_a_claim_about_parameters_needs_no_mass) {
    ACCEPT("cites: positive, valid: 'n > 1 |- n > 0'");
    REJECT("cites: positive, valid: '|- n > 0'", NO_CONSEQUENCE);
    REJECT("cites: positive, with: [n, '0'], valid: '|- false'", NO_CONSEQUENCE);
    REJECT("cites: full, valid: '|- P(true) = 1'", NO_CONSEQUENCE);
    REJECT("cites: half, valid: '|- n = 3'", NO_CONSEQUENCE);
}

Test(lemma, a_triple_of_phl_d_is_a_clause_only_for_skip) {
    ACCEPT("cites: still, valid: 'n > 0, X = n |- X >= n'");
    REJECT("cites: still, valid: 'n > 0 |- X >= n'", NO_CONSEQUENCE);
    REJECT("cites: sets, valid: '|- X = 1'", "only for 'skip'");
}

Test(lemma, only_an_earlier_theorem_is_cited) {
    REJECT("cites: denied, valid: '|- false'", "no earlier theorem");
    REJECT("cites: later, valid: '|- true'", "no earlier theorem");
    REJECT("cites: t, valid: '|- true'", "no earlier theorem");
    REJECT("valid: '|- true'", "expected 'cites'");
}

Test(lemma, a_parameter_gets_no_value_of_the_state) {
    REJECT("cites: positive, with: [n, X], valid: 'X > 1 |- X > 0'", NO_CONSEQUENCE);
}
