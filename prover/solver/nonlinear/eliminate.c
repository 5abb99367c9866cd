// Rids the facts of atoms: of those that an equation gives, and of inverses.
#include "solver/nonlinear/nonlinear.h"

#include "algebra/formulas.h"
#include "algebra/polynomial.h"

// Exponentials merge when they are multiplied, so one that was taken out can come back.
enum { MOST_DEGREE = 130, LONGEST_POLYNOMIAL = 2000 };

static Vector constant(int value) {
    return ring_constant(rational(value));
}

static bool is_only_linear(Vector polynomial, Term atom) {
    spend(polynomial.count / 2);
    return EVERY(entry, polynomial,
                 ring_product(entry.index) == atom ||
                     !has_member(ring_product(entry.index), MULTIPLY, atom));
}

// An atom that only equations hold, and none as a factor, goes without a trace.
static bool is_loose(const PolynomialSystem *system, Term atom) {
    return !SOME(
        fact, system->facts,
        !is_only_linear(fact->polynomial, atom) ||
            (fact->relation != EQUAL && rational_sign(vector_at(fact->polynomial, atom->id))));
}

// How good it is to solve for the entry's monomial; 0 if that cannot be done.
static unsigned merit(Vector equation, VectorEntry entry) {
    Term atom = ring_product(entry.index);
    if (product_degree(atom) != 1 || !is_only_linear(equation, atom))
        return 0;
    if (atom->kind == DIVIDE) // it is better cleared, unless its value is known
        return ring_degree(equation) == 1 && equation.count <= 2;
    if (atom->kind == POWER && atom->args[0]->kind == NUMBER)
        return 2;
    return atom->sort == SORT_REAL                                  ? 5
           : rational_equal(rational_abs(entry.value), rational(1)) ? 4
                                                                    : 3;
}

static void set_fact(PolynomialSystem *system, size_t place, SignFact *fact) {
    system->facts.items[place] = fact;
    if (fact->polynomial.count <= 1 && !system->contradiction && fact_is_false(fact))
        system->contradiction = fact;
}

// What a solution must be multiplied by and added, to lower the degree of its atom.
static Vector cancelling(Vector polynomial, SolvedAtom solution) {
    Vector cofactor = ring_cofactor(polynomial, solution.atom);
    Rational coefficient = vector_at(solution.equation->polynomial, solution.atom->id);
    return cofactor.count ? vector_scaled(cofactor, rational_divide(rational(-1), coefficient))
                          : cofactor;
}

// Returns `polynomial` without the atom, and leaves the multiple of the equation that was added.
static Vector reduce(Vector polynomial, SolvedAtom solution, Vector *multiple) {
    *multiple = (Vector){0};
    for (size_t i = 0; i < MOST_DEGREE && polynomial.count < LONGEST_POLYNOMIAL; i++) {
        Vector cofactor = cancelling(polynomial, solution);
        if (!cofactor.count)
            break;
        vector_add(multiple, rational(1), cofactor);
        Vector next = ring_multiply(cofactor, solution.equation->polynomial);
        vector_add(&next, rational(1), polynomial);
        polynomial = next;
    }
    return polynomial;
}

static Term best_atom(const PolynomialSystem *system, Vector equation) {
    Term best = NULL;
    unsigned highest = 1;
    EACH(entry, equation) {
        Term atom = ring_product(entry->index);
        unsigned own = 2 * merit(equation, *entry);
        if (own && own + 1 >= highest && own + is_loose(system, atom) >= highest) {
            highest = own + is_loose(system, atom);
            best = atom;
        }
    }
    return best;
}

// The shortest equations go first.
static bool choose_solution(const PolynomialSystem *system, SolvedAtom *solution) {
    size_t shortest = SIZE_MAX;
    EACH(fact, system->facts) {
        Vector equation = (*fact)->polynomial;
        for (size_t i = 0;
             (*fact)->relation == EQUAL && equation.count < shortest && i < equation.count; i++)
            if (merit(equation, equation.items[i])) {
                shortest = equation.count;
                solution->equation = *fact;
            }
    }
    if (shortest != SIZE_MAX)
        solution->atom = best_atom(system, solution->equation->polynomial);
    return shortest != SIZE_MAX;
}

void system_solve_equations(PolynomialSystem *system) {
    Vector one = constant(1);
    for (SolvedAtom solution; !system->contradiction && choose_solution(system, &solution);) {
        APPEND(system->solutions, solution);
        for (size_t i = 0; i < system->facts.count; i++) {
            SignFact *fact = system->facts.items[i];
            Vector multiple;
            reduce(fact->polynomial, solution, &multiple);
            if (multiple.count)
                set_fact(system, i, fact_sum(one, fact, multiple, solution.equation));
        }
    }
}

SignFact *system_rewrite(const PolynomialSystem *system, Term product, size_t degree) {
    Vector rest = ring_of(product);
    SignFact *total = NULL;
    EACH(solution, system->solutions) {
        Vector multiple;
        rest = reduce(rest, *solution, &multiple);
        if (multiple.count)
            total = fact_sum(constant(total != NULL), total ? total : solution->equation, multiple,
                             solution->equation);
    }
    return ring_degree(rest) <= degree ? total : NULL;
}

// 1 or -1 if the equation is that times `positive * atom`, plus what does not hold the atom.
static int orientation(const SignFact *equation, const SignFact *positive, Term atom) {
    Vector cofactor = ring_cofactor(equation->polynomial, atom);
    for (int sign = -1; cofactor.count && sign <= 1; sign += 2) {
        Vector gap = vector_scaled(cofactor, rational(1));
        vector_add(&gap, rational(-sign), positive->polynomial);
        if (!gap.count && !ring_cofactor(cofactor, atom).count)
            return sign;
    }
    return 0;
}

static bool clear(PolynomialSystem *system, Inverse inverse) {
    SignFact *equation = system->facts.items[inverse.equation],
             *positive = system->facts.items[inverse.sign];
    int sign = orientation(equation, positive, inverse.atom);
    for (size_t i = 0; sign && i < system->facts.count; i++)
        for (size_t degree = 0; degree < MOST_DEGREE; degree++) {
            SignFact *fact = system->facts.items[i];
            Vector cofactor =
                vector_scaled(ring_cofactor(fact->polynomial, inverse.atom), rational(-sign));
            if (!cofactor.count || fact->polynomial.count > LONGEST_POLYNOMIAL)
                break;
            set_fact(system, i,
                     fact->relation == EQUAL
                         ? fact_sum(positive->polynomial, fact, cofactor, equation)
                         : fact_sum(constant(1), fact_product(fact, positive), cofactor, equation));
        }
    return sign != 0;
}

bool system_clear_denominators(PolynomialSystem *system) {
    SignFacts facts = system->facts;
    system->facts = (SignFacts){
        scratch_copy((const void *)facts.items, facts.count, facts.count, sizeof(SignFact *)),
        facts.count, facts.count};
    bool cleared = false;
    for (size_t i = 0; i < system->inverses.count && !system->contradiction; i++)
        cleared |= clear(system, system->inverses.items[i]);
    return cleared;
}
