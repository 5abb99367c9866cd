// What `prime(n)` says of n.
#include "solver/fields/primes.h"

#include "algebra/formulas.h"
#include "algebra/literal.h"
#include "base/each.h"
#include "numeric/primality.h"
#include "solver/core/state.h"

// The least integer from `start` on that is prime or is not, as wanted.
static Term nearest_with(Term start, bool is_prime) {
    while (seems_prime(start) != is_prime)
        start = TERM(ADD, start, term_long(1));
    return start;
}

void lemmas_on_primes(Solver *solver) {
    EACH_VALUE(fact, solver_scene(solver)->facts) {
        Term formula = without_negation(fact);
        if (formula->kind != PRIME)
            continue;
        Term n = formula->args[0], value = literal_floor(model_literal(solver, n));
        if (n->kind != NUMBER)
            lemma_offer(solver,
                        rule_prime(lemma_implication(formula, TERM(AT_LEAST, n, term_long(2))),
                                   NO_STEPS, n));
        if (seems_prime(value) == (fact == formula))
            continue;
        Step known = primality_of(solver->context, value);
        if (known)
            lemma_add(solver, known);
        if (n->kind == NUMBER)
            continue;
        lemma_add(solver, lemma_replacing(solver, formula, &value));
        solver_prefer(solver, TERM(EQUAL, n, nearest_with(value, fact == formula)));
    }
}
