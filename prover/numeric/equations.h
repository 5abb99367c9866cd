// Linear equations over a field of rational functions.
#pragma once

#include "numeric/fraction.h"

// Each row holds its coefficients, and then its right side.
typedef LIST(Fraction *) FractionRows;

// There must be a row. A solution, or NULL. Where there are many, it is one in which later unknowns
// are 0.
Fraction *equations_solve(Field *field, FractionRows rows, size_t unknowns);

// Of a square matrix, up to its sign. The matrix is overwritten. NULL if it grows too large.
Fraction equations_determinant(Field *field, FractionRows rows);
