// Lemmas on monomials with closed powers, which are too long to be multiplied out.
#include "algebra/formulas.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/state.h"
#include "solver/powers/view.h"

enum { SPARE_DIGITS = 30, MAX_DIGITS = 1500, MAX_MAGNITUDE = 5000 };

static Term real_variable(void *solver, size_t index) {
    return lemma_hole(solver, index, SORT_REAL);
}

// The closed powers of a monomial, but for those that are part of a power with a variable exponent.
static Terms closed_powers(Term monomial, Powers powers) {
    Terms closed = {0}, factors = FACTORS(monomial);
    EACH(factor, factors) {
        bool alone = is_closed_power(*factor) && mpq_sgn((*factor)->args[0]->number) > 0;
        EACH(power, powers)
            alone &= power->monomial != monomial || power->exponent->kind == NUMBER ||
                     occurs(*factor, power->rest);
        if (alone)
            APPEND(closed, *factor);
    }
    return closed;
}

// An enclosure must reach as far from 1 as the literals that it may be compared with.
static long magnitude_needed(Solver *solver) {
    size_t magnitude = solver_effort(solver) > 1 ? 3000 : 400;
    EACH_VALUE(fact, solver_scene(solver)->facts) {
        Term comparison = without_negation(fact);
        if (!term_is_comparison(comparison))
            continue;
        EACH_VALUE(monomial, polynomial_of(term_minus(comparison->args[0], comparison->args[1]))) {
            size_t own = literal_length(monomial.coefficient, 10) + SPARE_DIGITS;
            magnitude = own > magnitude && own <= MAX_MAGNITUDE ? own : magnitude;
        }
    }
    return (long)magnitude;
}

// NULL if it would take too many digits.
static Step enclosure_of(Solver *solver, Terms powers) {
    size_t digits = (size_t)SPARE_DIGITS << 2 * (solver_effort(solver) > 1);
    digits += TOTAL(power, powers,
                    literal_length(power->args[0], 10) + literal_length(power->args[1], 10));
    Map *known = CONTEXT_LOCAL(solver->context, Map);
    DecimalPrecision precision = {digits, magnitude_needed(solver)};
    uint64_t key = hash_mix(term_make(MULTIPLY, powers.count, powers.items)->id, digits);
    key = hash_mix(key, (uint64_t)precision.magnitude) | 1;
    spend(digits);
    Variables variables = {real_variable, solver};
    return digits > MAX_DIGITS
               ? NULL
               : REMEMBERED(known, key, law_of_enclosure(powers, precision, variables));
}

bool offer_enclosure(Solver *solver, Term monomial, Powers powers) {
    Terms closed = closed_powers(monomial, powers);
    Step enclosure = closed.count ? enclosure_of(solver, closed) : NULL;
    if (!enclosure)
        return false;
    Term rest = monomial;
    EACH_VALUE(power, closed)
        rest = monomial_without(rest, power);
    bool answered = lemma_define(solver, monomial, enclosure);
    EACH_VALUE(side, conjuncts_of(law_conclusion(enclosure)))
        answered |=
            offer_scaled(solver, rule_resolution(law(NO_TERMS, side), STEPS(enclosure)), rest);
    return answered;
}

bool offer_exponent_limits(Solver *solver, Term monomial) {
    Terms factors = FACTORS(monomial);
    size_t closed = TOTAL(factor, factors, is_closed_power(factor));
    bool answered = false;
    EACH_VALUE(factor, factors) {
        if (!closed || !has_literal_base(factor) || mpq_sgn(factor->args[0]->number) < 0 ||
            factor->args[1]->kind != VARIABLE)
            continue;
        Term base = factor->args[0], exponent = factor->args[1];
        bool rising = mpq_cmp_ui(base->number, 1, 1) > 0;
        EACH_VALUE(fact, solver_scene(solver)->facts) {
            Term comparison = without_negation(fact);
            if (comparison->kind != AT_LEAST || comparison->args[0] != exponent)
                continue;
            bool is_above = fact == comparison;
            Term limit = term_minus(comparison->args[1], term_long(!is_above));
            spend(400);
            Step order = law_of_order(base, is_above ? limit : exponent,
                                      is_above ? exponent : limit, rising, false);
            answered |= lemma_define(
                solver, monomial, law_of_scaled_order(order, monomial_without(monomial, factor)));
        }
    }
    return answered;
}
