// Inverses modulo m.
//
// They are computed for literals, built for a literal whose modulus has a known residue and for a
// small prime modulus, and otherwise read from what is known: `(u * a) mod m = 1`, perhaps under
// quantifiers.
#pragma once

#include "tactics/sums/equation.h"

// NULL if none is found. The facts, and all stronger ones, remember it for `cancel_units`.
Term modular_inverse(Facts *facts, Term unit, Term modulus);

// Of a remainder in normal form, whose dividend holds a unit times its inverse.
Equation cancel_units(Facts *facts, Term remainder);
