// Linear maps over the field of two elements. A vector is the bits of a natural number.
#pragma once

#include "term.h"

// For the map that sends bit i to `images[i]`: sets `masks[i]` so that bit i of each x is the
// parity of `masks[i] & map(x)`. False if the map is not one to one.
bool binary_left_inverse(Terms images, Term *masks);

// How many of the vectors, from the first on, are independent.
size_t binary_independent(Terms vectors);
