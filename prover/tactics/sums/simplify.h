// Simplifies a term by what is known, and closes the sums in it.
#pragma once

#include "tactics/sums/equation.h"

// Never fails.
Equation simplify_under(Facts *facts, Term term);

// Goes on from the end of an equation.
Equation simplify_further(Facts *facts, Equation equation);

// Simplifies a number where the condition holds and where it does not.
Equation simplify_by_cases(Facts *facts, Term number, Term condition);

// Like `holds` and `prove`, after simplifying.
Step holds_simplified(Facts *facts, Term formula);
Step establish(Facts *facts, Term formula);

// One rewriting at the top of a normal form whose arguments are simple, or a failure.
Equation simplify_operator(Facts *facts, Term normal);
Equation simplify_sum(Facts *facts, Term normal);

// The step `number * (1 / number) = 1`, or NULL.
Step cancels(Facts *facts, Term number);

// conditions.c: in an ite, each branch is simplified with what the condition adds.
Equation simplify_branches(Facts *facts, Term choice);

// Of a polynomial that multiplies conditions: by cases on one, if that removes a comparison.
Equation simplify_factors(Facts *facts, Term polynomial);

// x >= c and x <= c become x = c.
Equation join_bounds(Facts *facts, Term conjunction);

// What reads the state is dropped first, so that what is left may be a constant factor.
Equation drop_implied_conjunct(Facts *facts, Term conjunction);

// xor.c: of `equation`, which says atom = other. Operands on both sides cancel, and a xor b = 0
// becomes a = b.
Equation equal_xors(Facts *facts, Term equation, Term atom, Term other);

// An operand in 0 .. 2^n - 1 has no bearing on whether a xor is in that range.
Equation shorten_xor_range(Facts *facts, Term conjunction);

// units.c: the inverse of the unit, or NULL if none is found. The facts, and all stronger ones,
// remember it for `cancel_units`.
Term modular_inverse(Facts *facts, Term unit, Term modulus);

// From (factor * unit * inverse + rest) mod m, where that inverse was found, to one without the
// two.
Equation cancel_unit(Facts *facts, Term unit, Term m, Term factor, Term rest);

// Of a remainder in normal form, whose dividend holds a unit times its inverse.
Equation cancel_units(Facts *facts, Term remainder);
