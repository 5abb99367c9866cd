// What `prime(n)` says of n, and values for the assumption that a number has a given order.
#include "solver/fields/primes.h"

#include "algebra/formulas.h"
#include "algebra/literal.h"
#include "algebra/powers.h"
#include "base/each.h"
#include "numeric/primality.h"
#include "solver/core/state.h"

// The least integer from `start` on that is prime or is not, as wanted.
static Term nearest_with(Term start, bool is_prime) {
    while (seems_prime(start) != is_prime)
        start = TERM(ADD, start, term_long(1));
    return start;
}

// The least prime that is 1 more than a multiple of the order.
static Term prime_above(Term order) {
    Term prime = plus(order, 1);
    for (; !seems_prime(prime); prime = TERM(ADD, prime, order))
        spend(literal_length(prime, 2));
    return prime;
}

// For g^q mod p = 1, which values found by chance satisfy only if they are small or g is 1.
static void suggest_subgroup(Solver *solver, Term fact) {
    enum { SHORT_ORDER = 16, MOST_BASES = 16 };
    if (fact->kind != EQUAL || !term_is_long(fact->args[1], 1) || fact->args[0]->kind != MOD ||
        !is_integer_power(fact->args[0]->args[0]))
        return;
    Term g = fact->args[0]->args[0]->args[0], q = fact->args[0]->args[0]->args[1],
         p = fact->args[0]->args[1];
    if (q->kind != NUMBER || is_small_integer(q, SHORT_ORDER) || g->kind != VARIABLE ||
        solver_visits(solver, fact, "subgroup"))
        return;
    Term prime = p->kind == NUMBER ? p : prime_above(q), cofactor = TERM(DIV, plus(prime, -1), q);
    for (long base = 2; base <= MOST_BASES; base++) {
        Term element = power_modulo(term_long(base), cofactor, prime);
        if (element && !term_is_long(element, 1)) {
            solver_prefer(solver, TERM(EQUAL, p, prime));
            solver_prefer(solver, TERM(EQUAL, g, element));
            return;
        }
    }
}

void lemmas_on_subgroups(Solver *solver) {
    EACH_VALUE(fact, solver_scene(solver)->facts)
        suggest_subgroup(solver, fact);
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
