// A multifrontal LU factorisation of I - P, whose pivots need no search.
//
// Where the factors are thick, dense blocks beat KLU: with KLU in its place, proving the
// benchmark's `square_400` takes 1.6 times the processor time, on one core. Unlike the solvers that
// call a BLAS, it gives the same bits with any processor and any number of threads.
#pragma once

#include "numeric/krylov.h"

// The factors, as a tree of dense blocks.
typedef struct Fronts Fronts;

// `order` lists the unknowns as they are eliminated.
Fronts *fronts_factor(const Matrix *matrix, const int *order);
void fronts_release(Fronts *fronts);

// Replaces b by about the solution, which is not finite if the matrix seemed singular.
void fronts_solve(const Fronts *fronts, double *values);
