// What the files of the normaliser share.
#pragma once

#include "algebra/normal.h"
#include "algebra/polynomial.h"

Polynomial polynomial_atom(Term atom);

// Sorts the monomials, and adds up those of one product. Takes over the list.
Polynomial polynomial_gather(Polynomial monomials);

bool polynomial_is_constant(Polynomial polynomial);
Polynomial polynomial_without_constant(Polynomial polynomial);

// The normal form of a formula that is no literal.
Term normal_formula(Term formula);
Term normal_negation(Term normal);

void sort_by_id(Terms terms);
