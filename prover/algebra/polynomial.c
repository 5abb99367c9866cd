#include "algebra/internal.h"
#include "bounds.h"
#include "failure.h"

static int compare_ids(const void *a, const void *b) {
    return compared((*(const Term *)a)->id, (*(const Term *)b)->id);
}

void sort_by_id(Terms terms) {
    SORT(terms, compare_ids);
}

static uint32_t rank(Term product) {
    return product->kind == NUMBER ? 0 : product->id;
}

static int compare_monomials(const void *a, const void *b) {
    return compared(rank(((const Monomial *)a)->product), rank(((const Monomial *)b)->product));
}

Polynomial polynomial_gather(Polynomial monomials) {
    SORT(monomials, compare_monomials);
    size_t kept = 0;
    SCOPED_MPQ(total);
    for (size_t first = 0, end; first < monomials.count; first = end) {
        Monomial monomial = monomials.items[first];
        for (end = first + 1;
             end < monomials.count && monomials.items[end].product == monomial.product; end++)
            mpq_add(total, end == first + 1 ? monomial.coefficient->number : total,
                    monomials.items[end].coefficient->number);
        if (end > first + 1)
            monomial.coefficient = term_number(total);
        if (mpq_sgn(monomial.coefficient->number))
            monomials.items[kept++] = monomial;
    }
    monomials.count = kept;
    return monomials;
}

static Polynomial single(Term coefficient, Term product) {
    if (!mpq_sgn(coefficient->number))
        return (Polynomial){0};
    return (Polynomial){ALLOCATED((Monomial){coefficient, product}), 1, 1};
}

Polynomial polynomial_constant(Term number) {
    return single(number, term_long(1));
}

Polynomial polynomial_atom(Term atom) {
    return atom->kind == NUMBER ? polynomial_constant(atom) : single(term_long(1), atom);
}

bool polynomial_is_constant(Polynomial polynomial) {
    return !polynomial_without_constant(polynomial).count;
}

Polynomial polynomial_without_constant(Polynomial polynomial) {
    if (polynomial.count && polynomial.items[0].product->kind == NUMBER)
        return (Polynomial){polynomial.items + 1, polynomial.count - 1, 0};
    return polynomial;
}

Term polynomial_coefficient(Polynomial polynomial, Term product) {
    const Monomial *found = polynomial.count
                                ? bsearch(&(Monomial){NULL, product}, polynomial.items,
                                          polynomial.count, sizeof(Monomial), compare_monomials)
                                : NULL;
    return found ? found->coefficient : term_long(0);
}

Term polynomial_content(Polynomial polynomial) {
    SCOPED_MPQ(content);
    EACH_VALUE(monomial, polynomial) {
        mpq_srcptr coefficient = monomial.coefficient->number;
        mpz_gcd(mpq_numref(content), mpq_numref(content), mpq_numref(coefficient));
        mpz_lcm(mpq_denref(content), mpq_denref(content), mpq_denref(coefficient));
    }
    return term_number(content);
}

Polynomial polynomial_add(Polynomial a, Polynomial b) {
    if (!a.count || !b.count)
        return a.count ? a : b;
    Polynomial all = {0};
    PUSH_ALL(all, a);
    PUSH_ALL(all, b);
    return polynomial_gather(all);
}

static Term times(Term a, Term b) {
    if (term_is_long(a, 1) || term_is_long(b, 1))
        return term_is_long(a, 1) ? b : a;
    return TERM(MULTIPLY, a, b);
}

Polynomial polynomial_scale(Polynomial polynomial, Term number) {
    if (term_is_long(number, 1))
        return polynomial;
    Polynomial scaled = {0};
    for (size_t i = 0; mpq_sgn(number->number) && i < polynomial.count; i++)
        PUSH(scaled, (Monomial){times(polynomial.items[i].coefficient, number),
                                polynomial.items[i].product});
    return scaled;
}

Terms product_atoms(Term product) {
    return TERMS_FOR(factor, FACTORS(product), factor);
}

static bool is_exponential(Term atom) {
    return atom->kind == POWER && atom->args[0]->kind == NUMBER && mpq_sgn(atom->args[0]->number) &&
           atom->args[1]->kind != NUMBER;
}

// Multiplies `atom` into the one among `atoms` that it merges with, if there is one.
static bool absorb(Terms *atoms, Term atom) {
    bool exponential = is_exponential(atom);
    if (!exponential && !term_is_indicator(atom))
        return false;
    for (size_t i = 0; i < atoms->count; i++) {
        Term other = atoms->items[i];
        if (!exponential && other == atom)
            return true;
        if (!exponential || !is_exponential(other) || other->args[1] != atom->args[1])
            continue;
        Term base = times(other->args[0], atom->args[0]);
        if (term_is_long(base, 1))
            atoms->items[i] = atoms->items[--atoms->count];
        else
            atoms->items[i] = TERM(POWER, base, atom->args[1]);
        return true;
    }
    return false;
}

static Term join_products(Term a, Term b) {
    if (a->kind == NUMBER || b->kind == NUMBER)
        return a->kind == NUMBER ? b : a;
    Terms atoms = product_atoms(a);
    REQUIRE_LIMIT(atoms.count + product_degree(b) <= MAX_DEGREE,
                  "a product passes the limit of %d on its degree", MAX_DEGREE);
    EACH_VALUE(atom, FACTORS(b))
        if (!absorb(&atoms, atom))
            PUSH(atoms, atom);
    sort_by_id(atoms);
    return term_collect(MULTIPLY, &atoms);
}

static size_t factor_count(Polynomial polynomial) {
    return TOTAL(monomial, polynomial, LARGER(product_degree(monomial.product), 1U));
}

Polynomial polynomial_multiply(Polynomial a, Polynomial b) {
    if (!a.count || !b.count)
        return (Polynomial){0};
    if (polynomial_is_constant(a))
        return polynomial_scale(b, a.items[0].coefficient);
    if (polynomial_is_constant(b))
        return polynomial_scale(a, b.items[0].coefficient);
    REQUIRE_LIMIT(factor_count(a) * b.count + factor_count(b) * a.count <= MAX_PRODUCT_SIZE,
                  "multiplying this out passes the limit of %d factors", MAX_PRODUCT_SIZE);
    Polynomial all = {0};
    EACH_VALUE(left, a)
        EACH_VALUE(right, b) {
            Term coefficient = times(left.coefficient, right.coefficient);
            PUSH(all, (Monomial){coefficient, join_products(left.product, right.product)});
        }
    return polynomial_gather(all);
}

Term monomial_term(Monomial monomial) {
    if (term_is_long(monomial.coefficient, 1))
        return monomial.product;
    Terms factors = {0};
    PUSH(factors, monomial.coefficient);
    PUSH_ALL(factors, FACTORS(monomial.product));
    return term_collect(MULTIPLY, &factors);
}

Term polynomial_term(Polynomial polynomial) {
    return JOINED(ADD, monomial, polynomial, monomial_term(monomial));
}

Terms product_view(Term *product) {
    return (*product)->kind == MULTIPLY ? term_arguments(*product)
                                        : (Terms){product, product_degree(*product), 0};
}

size_t product_degree(Term product) {
    return product->kind == MULTIPLY ? product->count : product->kind != NUMBER;
}

Term product_factor(Term product, size_t position) {
    return product->kind == MULTIPLY ? product->args[position] : product;
}

bool product_divides(Term divisor, Term product) {
    size_t needed = product_degree(divisor), found = 0;
    for (size_t i = 0; i < product_degree(product) && found < needed; i++)
        found += product_factor(product, i) == product_factor(divisor, found);
    return found == needed;
}
