// Quotients, remainders, inverses and integer powers, in terms of products and powers.
#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/lemmas.h"

// By the fact that defines the operator of `atom`.
static void define(Solver *solver, Term atom, Term condition, Term result) {
    if (normalise(condition)->kind == FALSITY)
        return;
    Claim claim = lemma_implication(condition, result);
    Term a = atom->args[0], b = atom->args[1];
    lemma_define(solver, atom,
                 atom->kind == DIVIDE          ? rule_inverse(claim, NO_STEPS, b)
                 : atom->kind == INTEGER_POWER ? rule_integer_power(claim, NO_STEPS, a, b)
                                               : rule_division(claim, NO_STEPS, a, b));
}

static void define_division(Solver *solver, Term atom) {
    Term a = atom->args[0], m = atom->args[1], zero = term_long(0);
    Term quotient = TERM(DIV, a, m), remainder = TERM(MOD, a, m);
    define(solver, atom, term_truth(true),
           TERM(EQUAL, a, TERM(ADD, TERM(MULTIPLY, m, quotient), remainder)));
    if (atom->kind == DIV) { // the remainder is now in the scene, and gets its own lemmas
        define(solver, atom, TERM(EQUAL, m, zero), TERM(EQUAL, quotient, zero));
        return;
    }
    define(solver, atom, TERM(GREATER, m, zero),
           TERM(AND, TERM(AT_LEAST, remainder, zero), TERM(LESS, remainder, m)));
    define(solver, atom, TERM(LESS, m, zero),
           TERM(AND, TERM(AT_LEAST, remainder, zero), TERM(LESS, remainder, TERM(NEGATE, m))));
    if (m->kind != NUMBER)
        lemma_define(solver, atom, lemma_trichotomy(m, zero));
}

// x * (1/x) = 1, so the inverse has the sign of x.
static Step inverse_sign(Term inverse, Step cancels, Kind relation) {
    Term x = inverse->args[1], zero = term_long(0), one = term_long(1),
         sign = term_long(relation == GREATER ? 1 : -1);
    Term known = TERM(relation, x, zero), wanted = TERM(relation, inverse, zero);
    Term product = TERM(MULTIPLY, x, inverse), not_positive = TERM(AT_MOST, product, zero);
    Term weak = TERM(relation == GREATER ? AT_LEAST : AT_MOST, x, zero);
    Steps uses = STEPS(
        cancels, rule_arithmetic(lemma_clause(LISTED(known), LISTED(weak)), TERMS(one, one)),
        rule_arithmetic(lemma_clause(LISTED(known, TERM(EQUAL, x, zero)), NO_TERMS),
                        TERMS(one, TERM(NEGATE, sign))),
        rule_product(lemma_clause(LISTED(weak), LISTED(wanted, not_positive)), NO_STEPS,
                     TERM(MULTIPLY, sign, x), TERM(MULTIPLY, TERM(NEGATE, sign), inverse)),
        rule_arithmetic(lemma_clause(LISTED(TERM(EQUAL, product, one), not_positive), NO_TERMS),
                        TERMS(one, one)));
    return rule_resolution(claim_implication(known, wanted), uses);
}

static void define_inverse(Solver *solver, Term inverse) {
    Term x = inverse->args[1], zero = term_long(0);
    Step cancels =
        rule_inverse(lemma_implication(TERM(UNEQUAL, x, zero),
                                       TERM(EQUAL, TERM(MULTIPLY, x, inverse), term_long(1))),
                     NO_STEPS, x);
    lemma_define(solver, inverse, cancels);
    define(solver, inverse, TERM(EQUAL, x, zero), TERM(EQUAL, inverse, zero));
    lemma_define(solver, inverse, lemma_trichotomy(x, zero));
    lemma_define(solver, inverse, inverse_sign(inverse, cancels, GREATER));
    lemma_define(solver, inverse, inverse_sign(inverse, cancels, LESS));
}

static void define_integer_power(Solver *solver, Term power) {
    Term base = power->args[0], exponent = power->args[1], zero = term_long(0);
    define(solver, power, TERM(AT_LEAST, exponent, zero),
           TERM(EQUAL, power, TERM(POWER, base, exponent)));
    define(solver, power, TERM(LESS, exponent, zero), TERM(EQUAL, power, zero));
}

void lemmas_on_division(Solver *solver) {
    EACH_VALUE(atom, solver_scene(solver)->atoms) {
        bool applies = has_divisor(atom) || atom->kind == INTEGER_POWER;
        if (!applies || solver_visits(solver, atom, "division"))
            continue;
        if (atom->kind == DIVIDE)
            define_inverse(solver, atom);
        else if (atom->kind == INTEGER_POWER)
            define_integer_power(solver, atom);
        else
            define_division(solver, atom);
    }
}

static bool is_whole_power(Solver *solver, Term atom) {
    return atom->kind == POWER && atom->args[0]->sort == SORT_INTEGER &&
           rational_sign(model_value(solver, atom->args[1])) >= 0;
}

static bool is_whole(Solver *solver, Term number) {
    Polynomial polynomial = polynomial_of(number);
    spend(polynomial.count);
    return EVERY(monomial, polynomial,
                 EVERY(atom, FACTORS(monomial.product),
                       atom->sort == SORT_INTEGER || is_whole_power(solver, atom)));
}

// The normal form does not tighten x < 2^n, and products of it would be too weak.
static void tighten_strict_facts(Solver *solver) {
    EACH(fact, solver_scene(solver)->facts) {
        Term comparison = without_negation(*fact);
        if (comparison != *fact && comparison->kind == AT_LEAST &&
            comparison->args[0]->sort == SORT_REAL && comparison->args[1]->sort == SORT_INTEGER &&
            is_whole(solver, comparison->args[0]))
            solver_prefer(solver, TERM(AT_MOST, comparison->args[0],
                                       term_minus(comparison->args[1], term_long(1))));
    }
}

// A power of a whole number is whole, and a multiple of it, where the exponent is large enough.
void lemmas_on_whole_powers(Solver *solver) {
    if (solver_scene(solver)->products.count)
        tighten_strict_facts(solver);
    EACH_VALUE(power, solver_scene(solver)->atoms) {
        if (power->kind != POWER || power->args[0]->sort != SORT_INTEGER ||
            power->args[1]->kind == NUMBER)
            continue;
        Term base = power->args[0];
        for (long less = 0; less <= (base->kind == NUMBER && !term_is_long(base, 0)); less++) {
            Term exponent = normalise(term_minus(power->args[1], term_long(less))),
                 real = TERM(POWER, base, exponent);
            Term large = not_negative(exponent);
            if (model_holds(solver, large) && !rational_is_whole(model_value(solver, real))) {
                lemma_add(solver,
                          rule_integer_power(
                              lemma_implication(
                                  large, TERM(EQUAL, TERM(INTEGER_POWER, base, exponent), real)),
                              NO_STEPS, base, exponent));
                break;
            }
        }
    }
}
