// Gaussian elimination in a dense matrix of doubles, without a search for pivots.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Eliminates the first `pivots` unknowns of a square matrix, stored by rows. Their rows and columns
// become those of U and L, and the rest the Schur complement. Sharing the work among threads does
// not change a bit of it.
void dense_eliminate(double *matrix, size_t size, size_t pivots, bool shared);
