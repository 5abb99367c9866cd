// Polynomials modulo one number. All of it happens in a workspace.
#pragma once

#include "solver/fields/laws.h"

// That a polynomial is 0 modulo the modulus.
typedef struct {
    Term polynomial; // as the normal form of its remainder writes it; NULL for a failure
    Step proof;      // NULL if the polynomial is 0; its hypotheses are for the caller to show
} Congruence;

typedef LIST(Congruence) Congruences;

// A number that is congruent to an original one.
typedef struct {
    Term value;
    Congruence gap; // the original less the value
} Residue;

// That base^order is congruent to 1.
typedef struct {
    Term base, order;
    Congruence cycle;
} Cycle;

// What is known modulo one number.
typedef struct {
    Context *context;
    Term modulus;
    Terms equations; // between integers, which hold
    // Whether a proof may assume the formula; and whether a comparison is known, not just possible.
    bool (*admits)(void *data, Term formula), (*implies)(void *data, Term comparison);
    void *data;
    Congruences basis;
    LIST(Cycle) cycles;
    Terms powers; // those that `powers_gathered` has left
    size_t steps; // taken so far; the methods stop short where they are too many
} Ring;

// congruences.c
Term ring_reduced(const Ring *ring, Term number);                        // by the normal form alone
Congruence ring_law(Ring *ring, FieldLaw law, Terms values, Steps uses); // without m; may fail
Congruence ring_combined(Ring *ring, Term i, Congruence a, Term j, Congruence b); // i * a + j * b
Residue residue_of(const Ring *ring, Term number);
Residue residue_less(Ring *ring, Residue residue, Term factor, Congruence known);
Congruence congruence_to(Ring *ring, Congruence known, Residue residue); // of its polynomial
Congruences ring_equations(Ring *ring);
bool ring_is_tired(const Ring *ring);

// basis.c: Buchberger's algorithm, for as long as the steps last, and division by its result.
void basis_add(Ring *ring, Congruence known);
void basis_complete(Ring *ring);
Residue basis_divided(Ring *ring, Residue residue);

// exponents.c
bool has_whole_power(Term number); // as a factor of a monomial
void powers_note_cycles(Ring *ring, Congruences known);
// Leaves in each monomial one power of each base, whose exponent counts modulo the base's order.
Residue powers_gathered(Ring *ring, Residue residue);
Congruence congruence_gathered(Ring *ring, Congruence known);
// Adds to the basis what follows for a power from what it says of the base.
void powers_compare_bases(Ring *ring, Term power);
// In a cycle of prime order, that the base is 1 if two powers agree and their exponents do not. May
// fail.
Congruence base_of_equal_powers(Ring *ring, Congruence known, Cycle cycle);
// What Fermat's theorem says of a power whose exponent is near the modulus. May fail.
Congruence power_by_fermat(Ring *ring, Term power);
// The literal that a remainder of a closed power equals. NULL for another term.
Step closed_power_residue(Term remainder);
