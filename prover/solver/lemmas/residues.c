// Shortcuts for remainders, which spare the search the products of divisors and quotients.
//
// In a dividend, a number may be replaced by any other with the same remainder. The normal form
// drops inner remainders, so Leibniz's law is enough to say that.
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/lemmas.h"
#include "solver/core/ring.h"

enum { MOST_REPLACEMENTS = 60, LARGEST_LISTED_MODULUS = 64 };

typedef struct {
    Terms atoms, holes, lefts, rights;
} Replacement;

static void add_part(Solver *solver, Replacement *replacement, Term atom, Term left, Term right) {
    if (terms_contain(replacement->atoms, atom))
        return;
    APPEND(replacement->holes, lemma_hole(solver, replacement->atoms.count, SORT_INTEGER));
    APPEND(replacement->atoms, atom);
    APPEND(replacement->lefts, left);
    APPEND(replacement->rights, right);
}

// Only factors of the dividend's monomials are replaced, not what stands inside an atom.
static void replace(Solver *solver, Term remainder, Replacement replacement) {
    if (!replacement.atoms.count || remainder->traits & READS_MEASURE)
        return;
    Terms summands = {0};
    EACH_VALUE(monomial, polynomial_of(remainder->args[0])) {
        Terms factors = {0};
        Term rest = monomial.product;
        for (size_t i = 0; i < replacement.atoms.count; i++)
            for (Term next; (next = product_quotient(rest, replacement.atoms.items[i]));
                 rest = next)
                PUSH(factors, replacement.holes.items[i]);
        PUSH(factors, rest);
        PUSH(factors, monomial.coefficient);
        APPEND(summands, term_collect(MULTIPLY, &factors));
    }
    Term pattern = TERM(MOD, term_make(ADD, summands.count, summands.items), remainder->args[1]);
    lemma_define(
        solver, remainder,
        lemma_congruence(pattern, replacement.holes, replacement.lefts, replacement.rights));
}

// The highest degree of a monomial of the dividend that has this factor, or 0.
static size_t degree_around(Term remainder, Term atom) {
    if (atom->kind == NUMBER)
        return 0;
    Polynomial dividend = polynomial_of(remainder->args[0]);
    size_t degree = 0;
    spend(dividend.count);
    EACH(monomial, dividend)
        if (product_degree(monomial->product) > degree && product_quotient(monomial->product, atom))
            degree = product_degree(monomial->product);
    return degree;
}

static bool has_modulus(Term term, Term modulus) {
    return term->kind == MOD && term->args[1] == modulus;
}

// Given `own = other`, where `own` is a factor in the dividend, or the remainder of one.
static void use_equation(Solver *solver, Replacement *replacement, Term remainder, Term own,
                         Term other) {
    Term modulus = remainder->args[1];
    bool is_remainder = has_modulus(own, modulus);
    Term atom = is_remainder ? own->args[0] : own;
    bool is_older = other->id < own->id, is_rest = has_modulus(other, modulus);
    bool simpler = (is_rest && !is_remainder) || (is_older && is_rest == is_remainder);
    // Linear arithmetic needs no help with a linear dividend, unless remainders can cancel.
    size_t least_degree = is_rest && !is_remainder ? 1 : 2;
    if (simpler && own != remainder && degree_around(remainder, atom) >= least_degree &&
        !occurs(atom, other))
        add_part(solver, replacement, atom, own, other);
}

static void use_equations(Solver *solver, Term remainder) {
    Replacement replacement = {0};

    EACH(equation, solver_scene(solver)->equations) {
        Term a, b;
        if ((*equation)->args[0]->sort != SORT_INTEGER || !equates_monomials(*equation, &a, &b))
            continue;
        use_equation(solver, &replacement, remainder, a, b);
        use_equation(solver, &replacement, remainder, b, a);
    }
    // Equations can go round in a circle.
    if (replacement.atoms.count &&
        solver_visits(solver, replacement.rights.items[0], "replacing") < MOST_REPLACEMENTS)
        replace(solver, remainder, replacement);
}

// The one of highest degree, if its coefficient is 1 or -1.
static const VectorEntry *leading_monomial(Vector polynomial) {
    const VectorEntry *leading = NULL;
    EACH(entry, polynomial)
        if (!leading || product_degree(ring_product(entry->index)) >=
                            product_degree(ring_product(leading->index)))
            leading = entry;
    return leading && rational_equal(rational_abs(leading->value), rational(1)) ? leading : NULL;
}

// Where `known` has a forced value, multiples of its dividend are taken out of the other's.
static void divide_out(Solver *solver, Term remainder, Term known) {
    Vector divisor = ring_of(known->args[0]), dividend = ring_of(remainder->args[0]);
    const VectorEntry *leading = leading_monomial(divisor);
    if (!leading || !ring_degree(divisor) || remainder->traits & READS_MEASURE)
        return;
    Vector cofactor =
        vector_scaled(ring_cofactor(dividend, ring_product(leading->index)), leading->value);
    Term value = model_literal(solver, known);
    if (!ring_degree(cofactor) || value->sort != SORT_INTEGER ||
        !solver_implies(solver, TERM(EQUAL, known, value)) ||
        solver_visits(solver, known, "dividing") > MOST_REPLACEMENTS)
        return;
    vector_add(&dividend, rational(-1), ring_multiply(cofactor, divisor));
    Term hole = lemma_hole(solver, 0, SORT_INTEGER);
    Term pattern =
        TERM(MOD, TERM(ADD, ring_term(dividend), TERM(MULTIPLY, ring_term(cofactor), hole)),
             known->args[1]);
    lemma_define(solver, remainder,
                 lemma_congruence(pattern, LISTED(hole), LISTED(known), LISTED(value)));
}

void lemmas_on_equal_residues(Solver *solver) {
    EACH(atom, solver_scene(solver)->atoms) {
        if ((*atom)->kind != MOD)
            continue;
        use_equations(solver, *atom);
        if (ring_degree(ring_of((*atom)->args[0])) < 2)
            continue;
        EACH(other, solver_scene(solver)->atoms)
            if (*other != *atom && has_modulus(*other, (*atom)->args[1]))
                divide_out(solver, *atom, *other);
    }
}

static size_t rarest_factor(Solver *solver, Term product) {
    size_t rarest = 0, fewest = SIZE_MAX;
    for (size_t i = 0; i < product->count; i++) {
        size_t holders = TOTAL(other, solver_scene(solver)->products,
                               product_quotient(other, product->args[i]) != NULL);
        rarest = holders <= fewest ? i : rarest;
        fewest = holders <= fewest ? holders : fewest;
    }
    return rarest;
}

// For a small modulus, all factors of a product but one take their remainders one by one.
void lemmas_on_small_residues(Solver *solver) {
    EACH_VALUE(remainder, solver_scene(solver)->atoms) {
        Term modulus = remainder->kind == MOD ? remainder->args[1] : NULL;
        if (!modulus || modulus->kind != NUMBER ||
            mpz_cmpabs_ui(mpq_numref(modulus->number), LARGEST_LISTED_MODULUS) > 0)
            continue;
        Replacement replacement = {0};
        EACH_VALUE(monomial, polynomial_of(remainder->args[0])) {
            Term product = monomial.product;
            Term listed = product->kind == MULTIPLY
                              ? product_without(product, rarest_factor(solver, product))
                              : term_long(1);
            EACH_VALUE(atom, FACTORS(listed))
                add_part(solver, &replacement, atom, TERM(MOD, atom, modulus),
                         TERM(MOD, model_literal(solver, atom), modulus));
        }
        replace(solver, remainder, replacement);
    }
}
