// BiCGSTAB with a symmetric Gauss-Seidel preconditioner, for matrices whose factors would be dense.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// By rows, each with its diagonal first.
typedef struct {
    int size;
    int *firsts, *columns;
    double *values;
} Matrix;

void matrix_release(Matrix matrix);

// Replaces b by about the solution. False, with b as it was, if the rounds are not enough.
// A residual of the length `enough` will do. `rounds` is lowered by those that were used.
bool krylov_solve(const Matrix *matrix, double *values, double enough, size_t *rounds);
