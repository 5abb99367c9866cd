// Remainders by a prime, and remainders of powers.
#pragma once

#include "tactics/sums/equation.h"

// residues.c: that the modulus is a prime with too many residues to list, or NULL.
Step known_prime(Facts *facts, Term modulus);

// Of a remainder in normal form: to one with fewer powers.
Equation gather_powers(Facts *facts, Term remainder);

// roots.c: by bounding each sum that counts the roots of a polynomial. NULL if that does not do.
Step prove_by_roots(Facts *facts, Term formula);
