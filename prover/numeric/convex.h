// Minimises over constraints that are logarithms of sums of exponentials, in floating point.
#pragma once

#include "memory.h"

enum { MAX_DIMENSION = 20 }; // the most unknowns

// constant + slopes . x
typedef struct {
    long double constant, slopes[MAX_DIMENSION];
} Affine;

typedef LIST(Affine) Affines;

// A convex problem: its objective and constraints.
typedef struct {
    size_t dimension;
    LIST(Affines) constraints; // of each, the exponentials add up to at most 1
    Affines objective;         // the greatest counts
    long double tolerance;     // of the objective
} Programme;

// The logarithm of the greatest sum at `point`, and the objective there.
long double programme_excess(const Programme *programme, const long double *point);
long double programme_objective(const Programme *programme, const long double *point);

// Seeks the best point whose excess is at most -slack. False if it finds none.
bool programme_solve(const Programme *programme, long double slack, long double *point);
