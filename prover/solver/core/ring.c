#include "solver/core/ring.h"

#include "algebra/polynomial.h"
#include "base/process.h"

static uint32_t index_of(Term product) {
    map_put(&this_process.ring_products, product->id, product);
    return product->id;
}

Term ring_product(uint32_t index) {
    return map_get(&this_process.ring_products, index);
}

Vector ring_constant(Rational number) {
    return vector_scaled(vector_unit(index_of(term_long(1))), number);
}

Vector ring_of(Term number) {
    Vector vector = {0};
    EACH_VALUE(monomial, polynomial_of(number))
        APPEND(vector,
               (VectorEntry){index_of(monomial.product), rational_of(monomial.coefficient)});
    vector_gather(&vector);
    return vector;
}

// The monomials of one sign, times that sign; or all of them if the sign is 0.
static Term part_of(Vector polynomial, int sign) {
    Terms summands = {0};
    spend(20 * polynomial.count);
    EACH(entry, polynomial)
        if (!sign || rational_sign(entry->value) == sign)
            APPEND(summands, monomial_term((Monomial){
                                 rational_term(sign ? rational_abs(entry->value) : entry->value),
                                 ring_product(entry->index)}));
    return term_make(ADD, summands.count, summands.items);
}

Term ring_term(Vector polynomial) {
    return part_of(polynomial, 0);
}

Term ring_comparison(Vector polynomial, Kind relation) {
    return TERM(relation, part_of(polynomial, 1), part_of(polynomial, -1));
}

static Term new_product(uint32_t a, uint32_t b) {
    Term product = polynomial_of(TERM(MULTIPLY, ring_product(a), ring_product(b))).items[0].product;
    index_of(product);
    return product;
}

static uint32_t multiply_products(uint32_t a, uint32_t b) {
    uint64_t key = (uint64_t)a << 32 | b;
    return REMEMBERED(&this_process.ring_multiples, key, new_product(a, b))->id;
}

Vector ring_multiply(Vector a, Vector b) {
    size_t count = a.count * b.count;
    spend(2 * count + (ring_degree(a) + ring_degree(b)) * count / 4);
    Vector result = {scratch(count, sizeof(VectorEntry)), 0, count};
    EACH(left, a)
        EACH(right, b)
            result.items[result.count++] =
                (VectorEntry){multiply_products(left->index, right->index),
                              rational_multiply(left->value, right->value)};
    vector_gather(&result);
    return result;
}

Term product_without(Term product, size_t position) {
    size_t count = product_degree(product) - 1;
    Term *factors = scratch(count, sizeof(Term));
    for (size_t i = 0; i < count; i++)
        factors[i] = product_factor(product, i + (i >= position));
    spend(4 + count / 2);
    return term_make(MULTIPLY, count, factors);
}

Term product_quotient(Term product, Term divisor) {
    for (size_t i = 0; i < product_degree(divisor); i++) {
        size_t position = 0;
        while (position < product_degree(product) &&
               product_factor(product, position) != product_factor(divisor, i))
            position++;
        if (position == product_degree(product))
            return NULL;
        product = product_without(product, position);
    }
    return product;
}

size_t ring_degree(Vector polynomial) {
    return MOST(entry, polynomial, product_degree(ring_product(entry.index)));
}

Vector ring_cofactor(Vector polynomial, Term atom) {
    Vector cofactor = {0};
    spend(1 + polynomial.count / 2);
    EACH(entry, polynomial) {
        Term rest = product_quotient(ring_product(entry->index), atom);
        if (rest)
            APPEND(cofactor, (VectorEntry){index_of(rest), entry->value});
    }
    vector_gather(&cofactor);
    return cofactor;
}
