// Closed forms of Σ k^d * b^k, by a primitive Q(k) * b^k with a polynomial Q.
#include "tactics/sums/strategies.h"

#include "algebra/formulas.h"

static Term binomial(size_t n, size_t k) {
    SCOPED_MPZ(value);
    mpz_bin_uiui(value, n, k);
    return term_mpz(value);
}

// The Q with ratio * Q(k + 1) - Q(k) = k^degree, from its highest coefficient down.
static Term primitive_factor(Term k, size_t degree, Term ratio) {
    size_t rise = term_is_long(ratio, 1), top = degree + rise;
    SCOPED Term *coefficients = allocate(top + 1, sizeof(Term));
    Terms monomials = {0};
    for (size_t e = degree + 1; e-- > 0;) {
        Term rest = term_long(e == degree);
        for (size_t i = e + rise + 1; i <= top; i++)
            rest = term_minus(rest, TERM(MULTIPLY, ratio, binomial(i, e), coefficients[i]));
        Term divisor = rise ? term_long((long)e + 1) : plus(ratio, -1);
        coefficients[e + rise] = normalise(TERM(DIVIDE, rest, divisor));
        PUSH(monomials,
             TERM(MULTIPLY, coefficients[e + rise], TERM(POWER, k, term_long((long)(e + rise)))));
    }
    return normalise(term_collect(ADD, &monomials));
}

static Equation to_exact_power(const Sum *sum, Terms atoms, size_t at) {
    Term power = atoms.items[at], base = power->args[0], exponent = power->args[1];
    Term natural = TERM(AT_LEAST, exponent, term_long(0));
    Step proof = holds(sum->inner, natural);
    if (!proof) {
        Linear line = linear_in(exponent, sum->index);
        if (line.atom != sum->index || !term_is_long(line.slope, 1))
            return NO_EQUATION;
        Term start = normalise(TERM(NEGATE, line.rest));
        if (holds(sum->inner, TERM(NOT, natural)))
            return sum_replace(sum, power, term_long(0), NO_STEPS);
        return sum_cut(sum, start);
    }
    Term real = TERM(POWER, base, exponent);
    Equation exact = equation_by(
        power, real,
        rule_integer_power(equating(sum->inner, power, real), STEPS(proof), base, exponent));
    atoms.items[at] = placeholder(sum->inner, 0, SORT_REAL);
    Term pattern = term_make(MULTIPLY, atoms.count, atoms.items);
    return sum_rewrite(sum, within(sum->inner, pattern, atoms.items[at], exact));
}

// From base^(exponent + slope) to base^exponent * base^slope.
static Equation next_power(const Sum *sum, Term power, Term slope) {
    Term base = power->args[0], exponent = power->args[1], zero = term_long(0);
    Term defined = TERM(OR, TERM(UNEQUAL, base, zero),
                        TERM(AND, TERM(AT_LEAST, exponent, zero), TERM(AT_LEAST, slope, zero)));
    Step proof = holds(sum->inner, defined);
    if (!proof)
        return NO_EQUATION;
    Term to = TERM(MULTIPLY, power, TERM(POWER, base, slope));
    Term from = normalise(TERM(POWER, base, TERM(ADD, exponent, slope)));
    return equation_by(
        from, to,
        rule_power_sum(equating(sum->inner, from, to), STEPS(proof), base, exponent, slope));
}

typedef struct {
    size_t degree;
    Term powers, ratio;
    Equations advances; // for the bases that are not literals
} Series;

static Equation telescope(const Sum *sum, Series series) {
    Term k = sum->index, full = TERM(AT_MOST, sum->low, sum->high);
    if (!holds(sum->outer, TERM(AT_MOST, sum->low, plus(sum->high, 1))))
        return split_if_open(sum, full);
    Term level = TERM(EQUAL, series.ratio, term_long(1));
    if (!is_decided(sum->outer, level))
        return simplify_by_cases(sum->outer, sum->term, level);
    Term ratio = holds(sum->outer, level) ? term_long(1) : series.ratio;
    Term primitive = TERM(MULTIPLY, primitive_factor(k, series.degree, ratio), series.powers);
    Term gap = normalise(
        TERM(ADD, sum->summand, primitive, TERM(NEGATE, substitute_one(primitive, k, plus(k, 1)))));
    if (term_is_long(gap, 0))
        return sum_telescope(sum, primitive, NULL);
    Equation closes = simplify_further(sum->inner, rewrite(sum->inner, gap, series.advances));
    if (closes.to && !term_is_long(closes.to, 0))
        closes = chain(sum->inner, closes,
                       equation_proved(sum->inner, closes.to, term_long(0), NO_STEPS));
    return closes.to ? sum_telescope(sum, primitive, closes.proof) : closes;
}

Equation close_series(const Sum *sum) {
    Terms atoms = product_atoms(sum->summand);
    Series series = {.powers = term_long(1), .ratio = term_long(1)};
    if (!EVERY(atom, atoms,
               atom == sum->index || atom->kind == POWER || atom->kind == INTEGER_POWER))
        return NO_EQUATION;
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        series.degree += atom == sum->index;
        if (atom == sum->index)
            continue;
        if (occurs(sum->index, atom->args[0]))
            return NO_EQUATION;
        Linear line = linear_in(atom->args[1], sum->index);
        if (line.atom != sum->index || line.slope->kind != NUMBER)
            return NO_EQUATION;
        if (atom->kind == INTEGER_POWER)
            return to_exact_power(sum, atoms, i);
        series.powers = TERM(MULTIPLY, series.powers, atom);
        series.ratio =
            normalise(TERM(MULTIPLY, series.ratio, TERM(POWER, atom->args[0], line.slope)));
        if (atom->args[0]->kind != NUMBER)
            PUSH(series.advances, next_power(sum, atom, line.slope));
    }
    return telescope(sum, series);
}
