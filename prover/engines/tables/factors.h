// Solves the equations of a component in floating point, as a guide for exact arithmetic.
#pragma once

#include "engines/tables/system.h"

// The matrix of a component, and what has been prepared for solving with it.
typedef struct FloatFactors FloatFactors;

FloatFactors *factors_new(const LinearSystem *system);
void factors_release(FloatFactors *factors);

// Replaces b by about the solution. False if the budget is spent, or the matrix seems singular.
// A residual of the length `enough` will do.
bool factors_solve(FloatFactors *factors, double *values, double enough, Budget *budget);

// An order of elimination that keeps the factors sparse, and about the work of factoring in it.
int *elimination_order(const LinearSystem *system, double *work);
