// Solves the equations of a component in floating point, as a guide for exact arithmetic.
#pragma once

#include "engines/tables/system.h"

// The matrix of a component, and what has been prepared for solving with it.
typedef struct Factors Factors;

Factors *factors_new(const System *system);
void factors_release(Factors *factors);

// Replaces b by about the solution. False if the budget is spent, or the matrix seems singular.
// A residual of the length `enough` will do.
bool factors_solve(Factors *factors, double *values, double enough, Budget *budget);

// An order of elimination that keeps the factors sparse, and about the work of factoring in it.
int *elimination_order(const System *system, double *work);
