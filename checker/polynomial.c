#include "polynomial.h"

#include "bounds.h"
#include "failure.h"

#include <stdlib.h>

Parts parts_of(const Term *term, Kind kind) {
    return (*term)->kind == kind ? (Parts){(*term)->args, (*term)->count} : (Parts){term, 1};
}

Terms flattened(Kind kind, size_t count, const Term *terms) {
    Terms all = {0};
    PUSH(all, term_make(kind, 0, NULL));
    for (size_t i = 0; i < count; i++) {
        Parts parts = parts_of(&terms[i], kind);
        for (size_t j = 0; j < parts.count; j++)
            PUSH(all, parts.items[j]);
    }
    return all;
}

static bool is_scaled(Term monomial) {
    return monomial->kind == MULTIPLY && monomial->args[0]->kind == NUMBER;
}

Term monomial_coefficient(Term monomial) {
    if (monomial->kind == NUMBER)
        return monomial;
    return is_scaled(monomial) ? monomial->args[0] : term_long(1);
}

Term monomial_product(Term monomial) {
    if (monomial->kind == NUMBER)
        return term_long(1);
    return is_scaled(monomial) ? monomial->args[1] : monomial;
}

static Term scaled(Term coefficient, Term product) {
    return term_is_long(coefficient, 1) ? product : TERM(MULTIPLY, coefficient, product);
}

Term polynomial_constant(Term polynomial) {
    Term first = parts_of(&polynomial, ADD).items[0];
    return first->kind == NUMBER ? first : term_long(0);
}

Term polynomial_without_constant(Term polynomial) {
    Parts monomials = parts_of(&polynomial, ADD);
    size_t first = monomials.items[0]->kind == NUMBER;
    return term_make(ADD, monomials.count - first, monomials.items + first);
}

bool is_exponential(Term atom) {
    return atom->kind == POWER && atom->args[0]->kind == NUMBER && !term_is_long(atom->args[0], 0);
}

static int compare_keys(uint64_t a, uint64_t b) {
    return (a > b) - (a < b);
}

int compare_ids(const void *a, const void *b) {
    return compare_keys((*(const Term *)a)->id, (*(const Term *)b)->id);
}

static uint64_t monomial_key(Term monomial) {
    return monomial->kind == NUMBER ? 0 : monomial_product(monomial)->id;
}

static int compare_monomials(const void *a, const void *b) {
    return compare_keys(monomial_key(*(const Term *)a), monomial_key(*(const Term *)b));
}

Term polynomial_sum(size_t count, const Term *summands) {
    Terms all = flattened(ADD, count, summands), merged = {0};
    qsort((void *)all.items, all.count, sizeof(Term), compare_monomials);
    for (size_t i = 0; i < all.count; i++) {
        Term coefficient = monomial_coefficient(all.items[i]);
        while (i + 1 < all.count && compare_monomials(&all.items[i], &all.items[i + 1]) == 0)
            coefficient = TERM(ADD, coefficient, monomial_coefficient(all.items[++i]));
        if (!term_is_long(coefficient, 0))
            PUSH(merged, scaled(coefficient, monomial_product(all.items[i])));
    }
    release((void *)all.items);
    return term_collect(ADD, &merged);
}

Term polynomial_collect(Terms *summands) {
    Term sum = polynomial_sum(summands->count, summands->items);
    release((void *)summands->items);
    *summands = (Terms){0};
    return sum;
}

Term polynomial_plus(Term a, Term b) {
    if (term_is_long(a, 0) || term_is_long(b, 0))
        return term_is_long(a, 0) ? b : a;
    return polynomial_sum(2, (Term[]){a, b});
}

Term polynomial_minus(Term a, Term b) {
    return polynomial_plus(a, polynomial_times(term_long(-1), b));
}

static bool has_open_exponent(Term atom) {
    return is_exponential(atom) && atom->args[1]->kind != NUMBER;
}

// Exponentials with the same exponent have the same key, and so meet.
static uint64_t atom_key(Term atom) {
    return has_open_exponent(atom) ? (uint64_t)atom->args[1]->id << 32 : atom->id;
}

static int compare_atoms(const void *a, const void *b) {
    return compare_keys(atom_key(*(const Term *)a), atom_key(*(const Term *)b));
}

// [φ] * [φ] = [φ], and c^e * d^e = (c * d)^e.
static Term product_times(Term a, Term b) {
    if (a->kind == NUMBER || b->kind == NUMBER)
        return a->kind == NUMBER ? b : a;
    Parts left = parts_of(&a, MULTIPLY), right = parts_of(&b, MULTIPLY);
    REQUIRE(left.count + right.count <= MAX_DEGREE,
            "a product passes the limit of %d on its degree", MAX_DEGREE);
    Terms atoms = {0};
    for (size_t i = 0, j = 0; i < left.count || j < right.count;) {
        int order = i == left.count    ? 1
                    : j == right.count ? -1
                                       : compare_atoms(&left.items[i], &right.items[j]);
        Term atom = order > 0 ? right.items[j++] : left.items[i++];
        if (order == 0 && has_open_exponent(atom)) {
            Term base = TERM(MULTIPLY, atom->args[0], right.items[j++]->args[0]);
            if (!term_is_long(base, 1))
                PUSH(atoms, TERM(POWER, base, atom->args[1]));
            continue;
        }
        j += order == 0 && term_is_indicator(atom);
        PUSH(atoms, atom);
    }
    return term_collect(MULTIPLY, &atoms);
}

Term polynomial_times(Term a, Term b) {
    if (a->kind == NUMBER && b->kind == NUMBER)
        return TERM(MULTIPLY, a, b);
    if (term_is_long(a, 1) || term_is_long(b, 1))
        return term_is_long(a, 1) ? b : a;
    Parts left = parts_of(&a, ADD), right = parts_of(&b, ADD);
    Terms summands = {0};
    size_t size = 0;
    for (size_t i = 0; i < left.count; i++) {
        for (size_t j = 0; j < right.count; j++) {
            Term x = left.items[i], y = right.items[j];
            Term coefficient = TERM(MULTIPLY, monomial_coefficient(x), monomial_coefficient(y));
            Term product = product_times(monomial_product(x), monomial_product(y));
            size += parts_of(&product, MULTIPLY).count + mpz_size(mpq_numref(coefficient->number));
            REQUIRE(size <= MAX_PRODUCT_SIZE, "multiplying out passes the limit of %d factors",
                    MAX_PRODUCT_SIZE);
            PUSH(summands, scaled(coefficient, product));
        }
    }
    return polynomial_collect(&summands);
}

Term polynomial_content(Term polynomial) {
    Parts monomials = parts_of(&polynomial, ADD);
    mpq_t content;
    mpq_init(content);
    for (size_t i = monomials.items[0]->kind == NUMBER; i < monomials.count; i++) {
        mpq_srcptr coefficient = monomial_coefficient(monomials.items[i])->number;
        mpz_gcd(mpq_numref(content), mpq_numref(content), mpq_numref(coefficient));
        mpz_lcm(mpq_denref(content), mpq_denref(content), mpq_denref(coefficient));
    }
    Term term = term_number(content);
    mpq_clear(content);
    return term;
}

bool polynomial_leads_negative(Term polynomial) {
    Parts monomials = parts_of(&polynomial, ADD);
    return mpq_sgn(monomial_coefficient(monomials.items[monomials.count - 1])->number) < 0;
}
