#include "numeric/quotient.h"

#include "algebra/literal.h"
#include "algebra/normal.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>

enum { MAX_TERMS = 600 };

struct Ring {
    fmpq_mpoly_ctx_t flint;
    Terms names;
};

// The denominator is monic.
struct QuotientNode {
    Ring *ring;
    fmpq_mpoly_t above, below;
};

Ring *quotient_ring(void) {
    Ring *ring = allocate(1, sizeof *ring);
    fmpq_mpoly_ctx_init(ring->flint, MAX_GENERATORS, ORD_LEX);
    return ring;
}

static struct QuotientNode *blank(Ring *ring) {
    struct QuotientNode *a = allocate(1, sizeof *a);
    a->ring = ring;
    fmpq_mpoly_init(a->above, ring->flint);
    fmpq_mpoly_init(a->below, ring->flint);
    fmpq_mpoly_one(a->below, ring->flint);
    return a;
}

static Quotient reduced(struct QuotientNode *a) {
    const fmpq_mpoly_ctx_struct *flint = a->ring->flint;
    if (quotient_terms(a, 0) + quotient_terms(a, 1) > MAX_TERMS)
        return NULL;
    if (quotient_is_polynomial(a))
        return a;
    fmpq_mpoly_t common;
    fmpq_mpoly_init(common, flint);
    bool done = fmpq_mpoly_gcd_cofactors(common, a->above, a->below, a->above, a->below, flint);
    fmpq_mpoly_clear(common, flint);
    fmpq_t leading;
    fmpq_init(leading);
    fmpq_mpoly_get_term_coeff_fmpq(leading, a->below, 0, flint);
    fmpq_mpoly_scalar_div_fmpq(a->above, a->above, leading, flint);
    fmpq_mpoly_scalar_div_fmpq(a->below, a->below, leading, flint);
    fmpq_clear(leading);
    return done ? a : NULL;
}

Quotient quotient_number(Ring *ring, Term number) {
    struct QuotientNode *a = blank(ring);
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_mpq(value, number->number);
    fmpq_mpoly_set_fmpq(a->above, value, ring->flint);
    fmpq_clear(value);
    return a;
}

Quotient quotient_generator(Ring *ring, Term name) {
    struct QuotientNode *a = blank(ring);
    fmpq_mpoly_gen(a->above, (slong)ring->names.count, ring->flint);
    PUSH(ring->names, name);
    return a;
}

Quotient quotient_add(Quotient a, Quotient b) {
    if (!a || !b)
        return NULL;
    const fmpq_mpoly_ctx_struct *flint = a->ring->flint;
    struct QuotientNode *sum = blank(a->ring);
    if (fmpq_mpoly_equal(a->below, b->below, flint)) {
        fmpq_mpoly_add(sum->above, a->above, b->above, flint);
        fmpq_mpoly_set(sum->below, a->below, flint);
        return reduced(sum);
    }
    fmpq_mpoly_mul(sum->above, a->above, b->below, flint);
    fmpq_mpoly_mul(sum->below, b->above, a->below, flint);
    fmpq_mpoly_add(sum->above, sum->above, sum->below, flint);
    fmpq_mpoly_mul(sum->below, a->below, b->below, flint);
    return reduced(sum);
}

Quotient quotient_multiply(Quotient a, Quotient b) {
    if (!a || !b)
        return NULL;
    struct QuotientNode *product = blank(a->ring);
    fmpq_mpoly_mul(product->above, a->above, b->above, a->ring->flint);
    fmpq_mpoly_mul(product->below, a->below, b->below, a->ring->flint);
    return reduced(product);
}

Quotient quotient_inverse(Quotient a) {
    if (!a || !quotient_terms(a, 0))
        return NULL;
    struct QuotientNode *inverse = blank(a->ring);
    fmpq_mpoly_set(inverse->above, a->below, a->ring->flint);
    fmpq_mpoly_set(inverse->below, a->above, a->ring->flint);
    return reduced(inverse);
}

bool quotient_is_polynomial(Quotient a) {
    return fmpq_mpoly_is_one(a->below, a->ring->flint);
}

bool quotient_is_reciprocal(Quotient a) {
    return fmpq_mpoly_is_fmpq(a->above, a->ring->flint) && !quotient_is_polynomial(a);
}

size_t quotient_size(Quotient a) {
    return quotient_terms(a, 0) + quotient_terms(a, 1) +
           (size_t)(fmpq_mpoly_total_degree_si(a->above, a->ring->flint) +
                    fmpq_mpoly_total_degree_si(a->below, a->ring->flint));
}

size_t quotient_terms(Quotient a, int side) {
    return (size_t)fmpq_mpoly_length(side ? a->below : a->above, a->ring->flint);
}

Term quotient_coefficient(Quotient a, int side, size_t index) {
    fmpq_t value;
    fmpq_init(value);
    fmpq_mpoly_get_term_coeff_fmpq(value, side ? a->below : a->above, (slong)index, a->ring->flint);
    Term term = term_fmpq(value);
    fmpq_clear(value);
    return term;
}

void quotient_degrees(Quotient a, int side, size_t index, long degrees[MAX_GENERATORS]) {
    fmpq_mpoly_get_term_exp_si(degrees, side ? a->below : a->above, (slong)index, a->ring->flint);
}

static Term raised(Term base, long times) {
    if (times > 1 && base->kind == POWER)
        return TERM(POWER, base->args[0], TERM(MULTIPLY, term_long(times), base->args[1]));
    return times == 1 ? base : TERM(POWER, base, term_long(times));
}

Term quotient_product(Quotient a, int side, size_t index) {
    long degrees[MAX_GENERATORS];
    quotient_degrees(a, side, index, degrees);
    Terms factors = {0};
    for (size_t i = 0; i < a->ring->names.count; i++)
        if (degrees[i])
            PUSH(factors, raised(a->ring->names.items[i], degrees[i]));
    return term_collect(MULTIPLY, &factors);
}

static Term numerator_term(Quotient a) {
    Terms summands = {0};
    for (size_t i = 0; i < quotient_terms(a, 0); i++)
        PUSH(summands, TERM(MULTIPLY, quotient_coefficient(a, 0, i), quotient_product(a, 0, i)));
    return normalise(term_collect(ADD, &summands));
}

typedef struct {
    Term constant;
    Quotients factors;
    LIST(long) multiplicities;
} Factorisation;

static Factorisation factors_of(Ring *ring, const fmpq_mpoly_t polynomial) {
    Factorisation result = {0};
    fmpq_mpoly_factor_t found;
    fmpq_mpoly_factor_init(found, ring->flint);
    bool factored = fmpq_mpoly_factor(found, polynomial, ring->flint);
    if (factored)
        fmpq_mpoly_factor_sort(found, ring->flint);
    result.constant = factored ? term_fmpq(found->constant) : term_long(1);
    for (slong i = 0; i < (factored ? found->num : 1); i++) {
        struct QuotientNode *factor = blank(ring);
        fmpq_mpoly_set(factor->above, factored ? found->poly + i : polynomial, ring->flint);
        PUSH(result.factors, factor);
        PUSH(result.multiplicities, factored ? fmpz_get_si(found->exp + i) : 1);
    }
    fmpq_mpoly_factor_clear(found, ring->flint);
    return result;
}

// Over a single product, each term cancels by itself, as in 1 - n / m.
static Term cancelled_term(Quotient a) {
    long above[MAX_GENERATORS], below[MAX_GENERATORS];
    quotient_degrees(a, 1, 0, below);
    Terms summands = {0};
    for (size_t i = 0; i < quotient_terms(a, 0); i++) {
        quotient_degrees(a, 0, i, above);
        Terms factors = {0};
        PUSH(factors, quotient_coefficient(a, 0, i));
        for (size_t j = 0; j < a->ring->names.count; j++)
            if (above[j] != below[j])
                PUSH(factors, raised(a->ring->names.items[j], above[j] - below[j]));
        PUSH(summands, term_collect(MULTIPLY, &factors));
    }
    return normalise(term_collect(ADD, &summands));
}

Term quotient_term(Quotient a) {
    if (!a || quotient_terms(a, 1) == 1)
        return a ? cancelled_term(a) : NULL;
    // b^(2 * n) - 1 has a plainer sign than its factors.
    if (quotient_terms(a, 1) == 2 && quotient_product(a, 1, 0)->kind == POWER &&
        quotient_product(a, 1, 0)->args[1]->kind != NUMBER &&
        term_is_long(quotient_product(a, 1, 1), 1))
        return normalise(TERM(DIVIDE, numerator_term(a),
                              TERM(ADD, quotient_product(a, 1, 0), quotient_coefficient(a, 1, 1))));
    Factorisation below = factors_of(a->ring, a->below);
    Term term = TERM(DIVIDE, numerator_term(a), below.constant);
    for (size_t i = 0; i < below.factors.count; i++)
        term = TERM(MULTIPLY, term,
                    raised(numerator_term(below.factors.items[i]), -below.multiplicities.items[i]));
    return normalise(term);
}

Terms quotient_poles(Quotient a) {
    Factorisation below = a ? factors_of(a->ring, a->below) : (Factorisation){0};
    return TERMS_FOR(factor, below.factors, numerator_term(factor));
}

Quotients quotient_roots(Quotient a, size_t generator) {
    Quotients roots = {0};
    Factorisation above = a ? factors_of(a->ring, a->above) : (Factorisation){0};
    slong index = (slong)generator;
    for (size_t i = 0; i < above.factors.count; i++) {
        const fmpq_mpoly_ctx_struct *flint = a->ring->flint;
        const fmpq_mpoly_struct *factor = above.factors.items[i]->above;
        if (fmpq_mpoly_degree_si(factor, index, flint) != 1)
            continue;
        struct QuotientNode *root = blank(a->ring);
        fmpq_mpoly_get_coeff_vars_ui(root->above, factor, &index, &(ulong){0}, 1, flint);
        fmpq_mpoly_get_coeff_vars_ui(root->below, factor, &index, &(ulong){1}, 1, flint);
        fmpq_mpoly_neg(root->above, root->above, flint);
        if (reduced(root))
            PUSH(roots, root);
    }
    return roots;
}
