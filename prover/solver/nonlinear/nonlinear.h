// Refutes the comparisons of one assignment by algebra, apart from the main search.
#pragma once

#include "numeric/simplex.h"
#include "solver/nonlinear/facts.h"

// An atom 1/x, with the places among the facts of `x * (1/x) = 1` and of the sign of x.
typedef struct {
    Term atom;
    size_t equation, sign;
} Inverse;

// An equation in which the atom is a monomial, and no factor of another.
typedef struct {
    Term atom;
    SignFact *equation;
} SolvedAtom;

// The facts of one assignment, and what has been eliminated from them.
typedef struct {
    SignFacts facts;
    LIST(Inverse) inverses;
    LIST(SolvedAtom) solutions; // in order; their atoms are gone from the facts
    SignFact *contradiction;
} PolynomialSystem;

// gather.c: the bounds of the assignment that are nearest to the seeds, which are monomials.
// Those that only splits and lemmas have brought are optional.
PolynomialSystem system_gather(Solver *solver, Terms seeds, bool with_splits);

// eliminate.c
void system_solve_equations(PolynomialSystem *system);
bool system_clear_denominators(PolynomialSystem *system); // false if there are none
// `product = what the solutions make of it`, or NULL if they leave it alone or above the degree.
SignFact *system_rewrite(const PolynomialSystem *system, Term product, size_t degree);

// positivity.c: looks for products of the facts and of squares that add up to a false comparison.
// A greater `reach` allows more monomials that the facts do not have. Stops when only `reserve` is
// left of the work.
Step refute_by_products(Solver *solver, SignFacts facts, unsigned reach, uint64_t reserve);

// The bounds that such products, at reach 0, set on an atom of the facts. False if they leave none.
bool range_by_products(SignFacts facts, Term atom, uint64_t reserve, Bound range[2]);

// point.c: equations between atoms and literals that leave the system a solution, or none.
Terms system_find_point(PolynomialSystem system, unsigned tries, uint64_t reserve);

// Comparisons that narrow the bounds of atoms to where a fact may hold: to a half, or to a point.
typedef struct {
    bool seeks_point;
    Terms comparisons;
} Narrowing;

// bernstein.c: looks for a fact that fails wherever its atoms are within their bounds, and narrows
// the bounds for each that fails only in places.
Step refute_on_box(Solver *solver, SignFacts facts, Narrowing *narrowing);

// squares.c: polynomials whose squares are likely to help.

Vectors promising_roots(SignFacts facts);
