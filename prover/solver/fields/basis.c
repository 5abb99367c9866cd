// A Gröbner basis, in which each member keeps its proof. Monomials go by degree, then by their
// atoms.
#include "solver/fields/congruences.h"

#include "algebra/polynomial.h"
#include "solver/core/ring.h"

enum { LARGEST_BASIS = 32, LONGEST_MEMBER = 40 };

static bool precedes(Term a, Term b) {
    size_t degree = product_degree(a);
    if (degree != product_degree(b))
        return degree < product_degree(b);
    while (degree-- > 0)
        if (product_factor(a, degree) != product_factor(b, degree))
            return product_factor(a, degree)->id < product_factor(b, degree)->id;
    return false;
}

static Monomial leading(Term polynomial) {
    Monomial lead = {0};
    EACH_VALUE(monomial, polynomial_of(polynomial))
        if (!lead.product || precedes(lead.product, monomial.product))
            lead = monomial;
    return lead;
}

// The factor with which the divisor removes a monomial of the dividend, or NULL.
static Term removing_factor(Term dividend, Term divisor) {
    Monomial lead = leading(divisor);
    spend(1 + polynomial_of(dividend).count / 2);
    EACH_VALUE(monomial, polynomial_of(dividend)) {
        if (!product_divides(lead.product, monomial.product))
            continue;
        Term ratio = TERM(DIVIDE, monomial.coefficient, lead.coefficient);
        if (ratio->sort == SORT_INTEGER)
            return TERM(MULTIPLY, ratio, product_quotient(monomial.product, lead.product));
    }
    return NULL;
}

Residue basis_divided(Ring *ring, Residue residue) {
    size_t allowed = 2 * (size_t)LONGEST_MEMBER;
    for (size_t i = 0; i < ring->basis.count && allowed;) {
        Congruence member = ring->basis.items[i++];
        Term factor = removing_factor(residue.value, member.polynomial);
        if (!factor)
            continue;
        residue = residue_less(ring, residue, factor, member);
        allowed--;
        i = 0;
    }
    return residue;
}

static Congruence made_monic(Ring *ring, Congruence known) {
    Term lead = leading(known.polynomial).coefficient;
    SCOPED_MPZ(inverse);
    if (!lead || ring->modulus->kind != NUMBER || term_is_long(TERM(ABS, lead), 1) ||
        !mpz_invert(inverse, mpq_numref(lead->number), mpq_numref(ring->modulus->number)))
        return known;
    return ring_combined(ring, term_mpz(inverse), known, term_long(0), known);
}

void basis_add(Ring *ring, Congruence known) {
    if (!known.proof || ring->basis.count >= LARGEST_BASIS)
        return;
    known = congruence_to(ring, known, basis_divided(ring, residue_of(ring, known.polynomial)));
    if (known.proof && polynomial_of(known.polynomial).count <= LONGEST_MEMBER)
        APPEND(ring->basis, made_monic(ring, known));
}

// The factors of `a` that `b` lacks.
static Term excess(Term a, Term b) {
    EACH_VALUE(atom, FACTORS(b)) {
        Term rest = product_quotient(a, atom);
        a = rest ? rest : a;
    }
    return a;
}

void basis_complete(Ring *ring) {
    for (size_t j = 1; j < ring->basis.count; j++)
        for (size_t i = 0; i < j && !ring_is_tired(ring); i++) {
            Congruence a = ring->basis.items[i], b = ring->basis.items[j];
            Monomial x = leading(a.polynomial), y = leading(b.polynomial);
            Term for_a = excess(y.product, x.product), for_b = excess(x.product, y.product);
            if (for_a != y.product)
                basis_add(ring,
                          ring_combined(ring, TERM(MULTIPLY, y.coefficient, for_a), a,
                                        TERM(MULTIPLY, TERM(NEGATE, x.coefficient), for_b), b));
        }
}
