#include "tactics/sums/polynomials.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "tactics/sums/residues.h"

static void add_coefficient(IndexPolynomial *polynomial, Term where, Term coefficient) {
    polynomial->coefficient = normalise(
        TERM(ADD, polynomial->coefficient, TERM(MULTIPLY, term_indicator(where), coefficient)));
}

static bool add_monomial(IndexPolynomial *polynomial, Term index, Share share) {
    Term exponent = term_long(0);
    EACH_VALUE(atom, FACTORS(share.varying)) {
        if (atom != index && (atom->kind != POWER || atom->args[0] != index))
            return false;
        exponent = TERM(ADD, exponent, atom == index ? term_long(1) : atom->args[1]);
    }
    add_coefficient(polynomial, TERM(EQUAL, index, exponent), share.fixed);
    PUSH(polynomial->exponents, exponent);
    if (!term_is_long(exponent, 0))
        polynomial->degree = normalise(TERM(MAX, polynomial->degree, exponent));
    return true;
}

// The exponents at which a call or a cell in the coefficient is one of which the facts speak.
static void add_named_exponents(IndexPolynomial *polynomial, const Sum *sum, Term coefficient) {
    SCOPED Terms known =
        term_subterms(facts_listed(sum->outer).count, facts_listed(sum->outer).items);
    EACH_VALUE(own, parts_reading(coefficient, sum->index))
        EACH_VALUE(other, own->kind == CALL || own->kind == CELL ? known : NO_TERMS) {
            if (other->kind != own->kind || other->count != own->count || other->loose)
                continue;
            Term gap = term_minus(own->args[own->count - 1], other->args[own->count - 1]);
            Term exponent = solved_for(normalise(gap), sum->index);
            if (exponent)
                terms_include(&polynomial->exponents, exponent);
        }
}

// For a sum of c(k) * index^e, where e is k or -k plus a constant.
static bool add_series(IndexPolynomial *polynomial, const Sum *sum, Share share) {
    if (share.varying->kind != SUM)
        return false;
    Sum series = sum_open(sum->inner, share.varying);
    Linear line = linear_in(series.summand, sum->index);
    if (!line.atom || line.atom->kind != INTEGER_POWER || line.atom->args[0] != sum->index ||
        !term_is_long(line.rest, 0))
        return false;
    Term exponent = line.atom->args[1], k = series.index;
    Term back = occurs(sum->index, TERM(ADD, exponent, series.low, series.high))
                    ? NULL
                    : solved_for(normalise(term_minus(exponent, sum->index)), k);
    if (!back)
        return false;
    bool rises = term_is_long(polynomial_coefficient(polynomial_of(exponent), k), 1);
    Term least = normalise(substitute_one(exponent, k, rises ? series.low : series.high));
    Term most = normalise(substitute_one(exponent, k, rises ? series.high : series.low));
    if (!term_is_long(polynomial->degree, 0) && polynomial->degree != most)
        return false;
    Term coefficient = normalise(TERM(MULTIPLY, share.fixed, substitute_one(line.slope, k, back)));
    add_coefficient(polynomial,
                    term_is_long(least, 0) ? term_truth(true) : TERM(AT_LEAST, sum->index, least),
                    coefficient);
    add_named_exponents(polynomial, sum, coefficient);
    polynomial->degree = most;
    return true;
}

static bool read_polynomial(const Sum *sum, Term zero, IndexPolynomial *polynomial) {
    EACH_VALUE(atom, atoms_of_kind(zero, MOD)) {
        Term prime = atom->args[1], reduced = normalise(TERM(MOD, zero, prime));
        if (!occurs(sum->index, atom) || reduced->kind != MOD || !known_prime(sum->outer, prime))
            continue;
        *polynomial = (IndexPolynomial){reduced->args[0], prime, term_long(0), term_long(0), {0}};
        return EVERY(share, shares_of(polynomial->value, sum->index),
                     add_monomial(polynomial, sum->index, share) ||
                         add_series(polynomial, sum, share)) &&
               !term_is_long(polynomial->degree, 0);
    }
    return false;
}

Terms conditions_of(Term summand) {
    Terms conditions = {0};
    if (EVERY(atom, FACTORS(summand), term_is_indicator(atom)))
        EACH_VALUE(atom, FACTORS(summand))
            PUSH_ALL(conditions, conjuncts_of(atom->args[0]));
    return conditions;
}

static bool has_higher_degree(IndexPolynomial a, IndexPolynomial b) {
    return normalise(TERM(GREATER, a.degree, b.degree))->kind == TRUTH;
}

// Two equations that are no polynomials may differ by one.
IndexPolynomials index_polynomials(const Sum *sum) {
    IndexPolynomials all = {0};
    IndexPolynomial own;
    SCOPED Terms conditions = conditions_of(sum->summand), others = {0};
    EACH_VALUE(condition, conditions) {
        if (condition->kind != EQUAL || difference_of(condition)->sort != SORT_INTEGER)
            continue;
        Term zero = difference_of(condition);
        if (!read_polynomial(sum, zero, &own) &&
            !SOME(other, others,
                  read_polynomial(sum, term_minus(zero, other), &own) ||
                      read_polynomial(sum, TERM(ADD, zero, other), &own))) {
            PUSH(others, zero);
            continue;
        }
        PUSH(all, own);
        for (size_t i = all.count - 1; i && has_higher_degree(all.items[i - 1], own); i--) {
            all.items[i] = all.items[i - 1];
            all.items[i - 1] = own;
        }
    }
    return all;
}
