// Sparse vectors of exact numbers, in the workspace.
#pragma once

#include "base/workspace.h"
#include "numeric/rational.h"

// One coordinate of a vector.
typedef struct {
    uint32_t index;
    Rational value; // not 0
} VectorEntry;

typedef LIST(VectorEntry) Vector; // sorted by index

typedef LIST(Vector) Vectors;

// Sorts entries that were appended in any order, and adds up those of one index.
void vector_gather(Vector *vector);

Vector vector_unit(uint32_t index);
Rational vector_at(Vector vector, uint32_t index);
bool vector_equal(Vector a, Vector b);
Vector vector_scaled(Vector vector, Rational factor);

// Adds a multiple of `other`, in place.
void vector_add(Vector *vector, Rational factor, Vector other);
