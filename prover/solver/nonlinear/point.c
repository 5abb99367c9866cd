// Looks for a point that satisfies a system. One atom after another gets a value from inside the
// range that a linear program leaves it, and the equations are solved again.
#include "solver/nonlinear/nonlinear.h"

#include "algebra/polynomial.h"

enum { MOST_CHOICES = 12, PARTS = 4 };

// The atom that most products hold, or any atom if there are none.
static Term busiest_atom(SignFacts facts) {
    Vector counts = {0};
    EACH(fact, facts)
        EACH(entry, (*fact)->polynomial) {
            Term product = ring_product(entry->index);
            EACH_VALUE(factor, FACTORS(product))
                vector_add(&counts, rational(product->kind == MULTIPLY ? 1000 : 1),
                           ring_of(factor));
        }
    const VectorEntry *best = NULL;
    EACH(entry, counts)
        if (!best || rational_compare(entry->value, best->value) > 0)
            best = entry;
    return best ? ring_product(best->index) : NULL;
}

// A simple number in one of some equal parts of the range, which is given a width if it has none.
static Rational inside(const Bound range[2], uint64_t dice) {
    Rational width = rational(2 * PARTS), low = rational(-PARTS);
    if (range[LOWER].exists && range[UPPER].exists)
        width = rational_subtract(range[UPPER].level.real, range[LOWER].level.real);
    if (range[LOWER].exists || range[UPPER].exists)
        low = range[LOWER].exists ? range[LOWER].level.real
                                  : rational_subtract(range[UPPER].level.real, width);
    Rational part = rational_divide(width, rational(PARTS + 2));
    low = rational_add(low, rational_multiply(part, rational(1 + (int)(dice % PARTS))));
    return rational_simplest(low, rational_add(low, part));
}

Terms system_find_point(PolynomialSystem system, unsigned tries, uint64_t reserve) {
    Terms point = {0};
    system_solve_equations(&system);
    system_clear_denominators(&system);
    system_solve_equations(&system);
    for (Term atom; !system.contradiction && point.count < MOST_CHOICES &&
                    (atom = busiest_atom(system.facts));) {
        Bound range[2];
        if (work_left() < reserve || !range_by_products(system.facts, atom, reserve, range))
            return NO_TERMS;
        Rational value = inside(range, hash_mix(hash_mix(1, tries), point.count));
        Term equation =
            TERM(EQUAL, atom,
                 rational_term(atom->sort == SORT_INTEGER ? rational_nearest(value) : value));
        APPEND(point, equation);
        APPEND(system.facts, fact_given(ring_of(term_minus(atom, equation->args[1])), EQUAL));
        system_solve_equations(&system);
    }
    return system.contradiction ? NO_TERMS : point;
}
