// The powers of a scene, as the modules of lemmas on powers see them.
#pragma once

#include "solver/core/lemmas.h"
#include "solver/powers/laws.h"

// A monomial as rest * base^exponent. The normal form scatters a power of a literal over several
// atoms, and here they are together again, with a base that is below 1 and no perfect power.
typedef struct {
    Term monomial, rest, base, exponent;
} Power;

typedef LIST(Power) Powers;

// These lists live in the workspace.
Terms scene_monomials(const Solver *solver); // with a power, and not as mere factors of others
Terms scene_power_atoms(const Solver *solver);
Powers scene_powers(const Solver *solver);

// A literal other than 0 as root^times, with the root that a Power would have as its base.
Term literal_root(Term literal, Term *times);

bool has_literal_base(Term atom); // a power, of a literal other than 0

// A power of literals that is too large to be multiplied out.
bool is_closed_power(Term atom);

// The product of the other factors.
Term monomial_without(Term monomial, Term atom);

// estimates.c and closed.c. Each function is false if it adds no lemma.

// Multiplies a comparison of powers by the rest of their monomials, with its sign in
// the model.
bool offer_scaled(Solver *solver, Step order, Term rest);

// Bounds the product of the monomial's closed powers by short numbers.
bool offer_enclosure(Solver *solver, Term monomial, Powers powers);

// Beside closed powers, b^X is compared with its value at each limit that a fact sets to X. That
// leaves a closed product, which can be enclosed as a whole.
bool offer_exponent_limits(Solver *solver, Term monomial);
