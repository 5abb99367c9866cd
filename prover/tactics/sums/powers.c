// Powers with a parameter in the exponent, as in keys of n bits.
#include "tactics/sums/strategies.h"

#include "algebra/formulas.h"

static Equation to_exact(Facts *facts, Term base, Term exponent) {
    Step natural = holds(facts, TERM(AT_LEAST, exponent, term_long(0)));
    if (!natural)
        return NO_EQUATION;
    Term to = TERM(POWER, base, exponent), from = normalise(TERM(INTEGER_POWER, base, exponent));
    return equation_by(
        from, to, rule_integer_power(equating(facts, from, to), STEPS(natural), base, exponent));
}

typedef struct {
    Term base, exponent;
} PowerParts;

// An exponential over a whole base, which is 2 if that can be. The base is NULL if there is none.
static PowerParts whole_power(Term atom) {
    if (atom->kind != POWER || atom->args[0]->kind != NUMBER || atom->sort == SORT_INTEGER)
        return (PowerParts){0};
    Term base = atom->args[0];
    long times = base->sort == SORT_INTEGER ? 1 : -1;
    base = TERM(POWER, base, term_long(times));
    if (base->sort != SORT_INTEGER || mpq_sgn(base->number) <= 0)
        return (PowerParts){0};
    if (mpz_popcount(mpq_numref(base->number)) == 1) {
        times *= (long)mpz_scan1(mpq_numref(base->number), 0);
        base = term_long(2);
    }
    return (PowerParts){base, TERM(MULTIPLY, term_long(times), atom->args[1])};
}

static long multiplicity(Term factor, Term whole) {
    SCOPED_MPZ(rest);
    return (long)mpz_remove(rest, mpq_numref(whole->number), mpq_numref(factor->number));
}

static Equation whole_monomial(const Sum *sum, Monomial monomial) {
    Terms others = TERMS(monomial.coefficient);
    PowerParts total = {NULL, term_long(0)};
    EACH_VALUE(atom, FACTORS(monomial.product)) {
        PowerParts power = occurs(sum->index, atom) ? (PowerParts){0} : whole_power(atom);
        if (power.base && (!total.base || total.base == power.base))
            total = (PowerParts){power.base, normalise(TERM(ADD, total.exponent, power.exponent))};
        else
            PUSH(others, atom);
    }
    if (!total.base)
        return NO_EQUATION;
    // The normal form of 2^(256 - n) has 2^256 in its coefficient.
    while (!holds(sum->outer, TERM(AT_LEAST, total.exponent, term_long(0)))) {
        long times = multiplicity(total.base, others.items[0]);
        if (!times)
            return NO_EQUATION;
        total.exponent = plus(total.exponent, times);
        others.items[0] = TERM(DIVIDE, others.items[0], TERM(POWER, total.base, term_long(times)));
    }
    Term variable = placeholder(sum->inner, 0, SORT_REAL);
    PUSH(others, variable);
    Equation whole = within(sum->inner, term_collect(MULTIPLY, &others), variable,
                            reversed(to_exact(sum->outer, total.base, total.exponent)));
    whole.from = monomial_term(monomial);
    return whole;
}

// In a formula a power is a rational number, which keeps a comparison from being solved.
Equation make_powers_whole(const Sum *sum) {
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        if (!term_is_comparison(part) || part->args[0]->sort == SORT_INTEGER)
            continue;
        EACH_VALUE(monomial, polynomial_of(part->args[0])) {
            Equation whole = whole_monomial(sum, monomial);
            if (whole.to)
                return sum_rewrite(sum, rewrite_one(sum->inner, sum->summand,
                                                    rewrite_one(sum->inner, part, whole)));
        }
    }
    return NO_EQUATION;
}

static Term visit_powers(Term term, void *context) {
    if (term->kind == INTEGER_POWER && !term->loose && term->args[0]->kind == NUMBER &&
        mpq_sgn(term->args[0]->number))
        PUSH(*(Terms *)context, term);
    return NULL;
}

Equation to_base_two(Facts *facts, Term power) {
    Term base = power->args[0];
    PowerParts whole =
        base->kind == NUMBER ? whole_power(TERM(POWER, base, power->args[1])) : (PowerParts){0};
    if (!whole.base || whole.base == base)
        return NO_EQUATION;
    return chain(facts, to_exact(facts, base, power->args[1]),
                 reversed(to_exact(facts, whole.base, normalise(whole.exponent))));
}

// From b^n to b^m * b^(n - m).
static Equation factor_power(Facts *facts, Term large, Term small) {
    Term base = large->args[0], rest = normalise(term_minus(large->args[1], small->args[1]));
    Equation second = to_exact(facts, base, rest);
    Equation first = second.to ? to_exact(facts, base, small->args[1]) : second;
    if (!first.to)
        return first;
    Term x = placeholder(facts, 0, SORT_REAL);
    Equation result = chain(facts, to_exact(facts, base, large->args[1]),
                            within(facts, TERM(MULTIPLY, x, second.to), x, reversed(first)));
    return chain(facts, result, within(facts, TERM(MULTIPLY, first.from, x), x, reversed(second)));
}

// Writes the larger of two powers as a multiple of the smaller, which div and mod can then see.
Equation factor_powers(const Sum *sum) {
    Terms powers = {0};
    term_walk(sum->term, visit_powers, &powers);
    EACH_VALUE(large, powers)
        EACH_VALUE(small, powers) {
            if (large == small || large->args[0] != small->args[0])
                continue;
            Equation factored = factor_power(sum->outer, large, small);
            if (factored.to)
                return rewrite_one(sum->outer, sum->term, factored);
        }
    return NO_EQUATION;
}
