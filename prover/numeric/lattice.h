// Finds the directions in which a region is thin, as in Lenstra's algorithm for integer programs.
#pragma once

#include "numeric/vector.h"

// The region lies between two parallel planes: the form varies by at most the width.
typedef struct {
    Vector form;
    Rational width;
} Slab;

typedef LIST(Slab) Slabs;

// Whole forms over the slabs' variables that are whole exactly where all of those are, the one that
// varies least first. None if the variables are too many.
Vectors lattice_directions(Slabs slabs);
