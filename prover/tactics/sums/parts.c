#include "tactics/sums/parts.h"

Shares shares_of(Term number, Term index) {
    Shares shares = {0};
    EACH_VALUE(monomial, polynomial_of(number)) {
        Terms fixed = TERMS(monomial.coefficient), varying = {0};
        EACH_VALUE(atom, FACTORS(monomial.product)) {
            Terms *side = occurs(index, atom) ? &varying : &fixed;
            PUSH(*side, atom);
        }
        Share share = {.fixed = term_collect(MULTIPLY, &fixed)};
        share.varying = term_collect(MULTIPLY, &varying);
        size_t at = 0;
        while (at < shares.count && shares.items[at].varying != share.varying)
            at++;
        if (at == shares.count)
            PUSH(shares, (Share){term_long(0), share.varying});
        shares.items[at].fixed = normalise(TERM(ADD, shares.items[at].fixed, share.fixed));
    }
    return shares;
}

Linear linear_in(Term number, Term index) {
    SCOPED Shares shares = shares_of(number, index);
    Linear linear = {.rest = term_long(0)};
    size_t varying = 0;
    EACH_VALUE(share, shares) {
        if (share.varying->kind == NUMBER) {
            linear.rest = share.fixed;
            continue;
        }
        varying += share.varying->kind == MULTIPLY ? 2 : 1;
        linear.slope = share.fixed;
        linear.atom = share.varying;
    }
    return varying == 1 ? linear : (Linear){0};
}

typedef struct {
    Term index;
    Terms found;
} PartSearch;

static Term visit_parts(Term term, void *context) {
    PartSearch *search = context;
    if (KIND_IS(term->kind, ANY_MEASURE) || !occurs(search->index, term))
        return term;
    if (!term->loose)
        PUSH(search->found, term);
    return NULL;
}

Terms parts_reading(Term term, Term index) {
    PartSearch search = {.index = index};
    term_walk(term, visit_parts, &search);
    return search.found;
}

Terms atoms_of_kind(Term number, Kind kind) {
    Terms atoms = {0};
    SCOPED_MAP(seen);
    EACH_VALUE(monomial, polynomial_of(number))
        EACH_VALUE(factor, FACTORS(monomial.product))
            if (factor->kind == kind && map_mark(&seen, factor->id))
                PUSH(atoms, factor);
    return atoms;
}

Term common_factor(Term a, Term b) {
    if (a->kind != NUMBER || b->kind != NUMBER)
        return term_long(1);
    SCOPED_MPZ(factor);
    mpz_gcd(factor, mpq_numref(a->number), mpq_numref(b->number));
    return term_mpz(factor);
}

uint32_t nesting_of(Term term, Kind kind, unsigned trait) {
    Terms parts = term->traits & trait ? term_arguments(term) : NO_TERMS;
    return (uint32_t)MOST(part, parts, nesting_of(part, kind, trait)) + (term->kind == kind);
}

// NULL if the divisor's atoms are not all there. Both are sorted.
static Term product_quotient(Term product, Term divisor) {
    Terms atoms = FACTORS(product), needed = FACTORS(divisor), left = {0};
    size_t found = 0;
    for (size_t i = 0; i < atoms.count; i++)
        if (found < needed.count && atoms.items[i] == needed.items[found])
            found++;
        else
            PUSH(left, atoms.items[i]);
    Term quotient = term_collect(MULTIPLY, &left);
    return found == needed.count ? quotient : NULL;
}

Division divide_out(Term number, Term divisor, bool whole) {
    enum { MOST_ROUNDS = 8 };
    Division division = {term_long(0), normalise(number)};
    Polynomial by = polynomial_of(divisor);
    if (!by.count)
        return division;
    Monomial lead = by.items[0];
    for (size_t i = 1; i < by.count; i++)
        if (product_degree(by.items[i].product) >= product_degree(lead.product))
            lead = by.items[i];
    for (size_t round = 0; round < MOST_ROUNDS; round++) {
        Terms found = {0};
        EACH_VALUE(monomial, polynomial_of(division.rest)) {
            Term product = product_quotient(monomial.product, lead.product);
            Term times = TERM(DIVIDE, monomial.coefficient, lead.coefficient);
            if (product && (!whole || times->sort == SORT_INTEGER))
                PUSH(found, TERM(MULTIPLY, times, product));
        }
        if (!found.count)
            break;
        Term more = term_collect(ADD, &found);
        division.quotient = normalise(TERM(ADD, division.quotient, more));
        division.rest = normalise(term_minus(division.rest, TERM(MULTIPLY, more, divisor)));
    }
    return division;
}
