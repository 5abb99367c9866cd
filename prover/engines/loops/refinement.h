// Finds coefficients that meet linear conditions in every state, by linear programming.
//
// A solution for the states seen so far is put to the solver, and a state where it fails is added
// to them.
#pragma once

#include "engines/loops/pieces.h"

// constant + the sum of terms[j] * coefficient j, which must not be negative where `region` holds.
typedef struct {
    Term region, constant;
    Terms terms;
    Samples samples; // in the region, to start from
} Condition;

// Whether there are some, and not too many for the effort.
bool may_refine(const Loop *loop, Terms shapes);

// The sum of shapes[j] * coefficient j, or NULL. Each condition has one term for each shape.
Term refined_combination(Loop *loop, Terms shapes, size_t count, const Condition *conditions);

// The monomials in the carried variables and in the unchanging integers that matter, on each piece.
Terms polynomial_shapes(Loop *loop, Partition partition, unsigned degree);
