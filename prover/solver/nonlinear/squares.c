// Chooses the squares that may be added to a system of facts.
#include "solver/nonlinear/nonlinear.h"

#include "algebra/polynomial.h"

enum { MOST_ROOTS = 24 };

// The product whose square this is, or NULL.
static Term square_root(Term product) {
    Terms half = {0};
    if (product->kind != MULTIPLY || product->count % 2)
        return NULL;
    for (size_t i = 0; i < product->count; i += 2) {
        if (product->args[i] != product->args[i + 1])
            return NULL;
        APPEND(half, product->args[i]);
    }
    return term_make(MULTIPLY, half.count, half.items);
}

static void include(Vectors *roots, Vector root) {
    root = vector_scaled(root, rational_divide(rational(1), root.items[root.count - 1].value));
    if (roots->count < MOST_ROOTS && !SOME(present, *roots, vector_equal(present, root)))
        APPEND(*roots, root);
}

// The monomial of highest degree that is a square and has a positive coefficient.
static const VectorEntry *leading_square(Vector polynomial) {
    const VectorEntry *best = NULL;
    EACH(entry, polynomial) {
        Term product = ring_product(entry->index);
        if (rational_sign(entry->value) > 0 && square_root(product) &&
            (!best || product->count > ring_product(best->index)->count))
            best = entry;
    }
    return best;
}

// Takes c * (r + …)^2 out of the polynomial, with the rest of the root chosen to cancel the
// multiples of r, one monomial at a time and from the top.
static Vector complete_square(Vector *polynomial, VectorEntry square) {
    Term half = square_root(ring_product(square.index));
    Vector root = ring_of(half);
    for (size_t step = 0;; step++) {
        Vector rest = vector_scaled(*polynomial, rational(1));
        vector_add(&rest, rational_negate(square.value), ring_multiply(root, root));
        Vector cofactor = rest;
        EACH_VALUE(factor, FACTORS(half))
            cofactor = ring_cofactor(cofactor, factor);
        const VectorEntry *top = NULL;
        EACH(entry, cofactor) {
            size_t degree = product_degree(ring_product(entry->index));
            if (degree <= product_degree(half) && !rational_sign(vector_at(root, entry->index)) &&
                (!top || degree > product_degree(ring_product(top->index))))
                top = entry;
        }
        if (!top || step > MOST_ROOTS) {
            *polynomial = rest;
            return root;
        }
        vector_add(&root, rational_divide(top->value, rational_add(square.value, square.value)),
                   vector_unit(top->index));
    }
}

// A fact is refuted if its negative is a sum of squares.
static void add_completions(Vectors *roots, Vector polynomial) {
    for (size_t i = 0; i < MOST_ROOTS / 4; i++) {
        const VectorEntry *square = leading_square(polynomial);
        if (!square)
            return;
        include(roots, complete_square(&polynomial, *square));
    }
}

Vectors promising_roots(SignFacts facts) {
    Vectors roots = {0}, atoms = {0};
    EACH(fact, facts) {
        add_completions(&roots, vector_scaled((*fact)->polynomial, rational(-1)));
        if ((*fact)->relation == EQUAL)
            add_completions(&roots, (*fact)->polynomial);
        EACH(entry, (*fact)->polynomial) {
            Term product = ring_product(entry->index);
            for (size_t i = 1; i < product_degree(product); i++)
                if (product->args[i] == product->args[i - 1])
                    include(&atoms, ring_of(product->args[i]));
        }
    }
    EACH(atom, atoms)
        include(&roots, *atom);
    for (size_t i = 0; i < atoms.count; i++)
        for (size_t j = 0; j < 2 * i; j++) {
            Vector pair = vector_scaled(atoms.items[i], rational(1));
            vector_add(&pair, rational(j % 2 ? 1 : -1), atoms.items[j / 2]);
            include(&roots, pair);
        }
    return roots;
}
