#include "numeric/krylov.h"

#include "base/scoped.h"
#include "memory.h"

#include <math.h>

// Exact residuals correct the rest.
#define TOLERANCE 1e-9
// Without this after a quarter of the rounds, the others would most likely be in vain too.
#define FIRST_GAIN 0.1

// With each row divided by its diagonal, the matrix is I + L + U.
static Matrix triangle_of(const Matrix *matrix, bool upper) {
    size_t size = (size_t)matrix->size, most = (size_t)matrix->firsts[size];
    Matrix part = {matrix->size, allocate(size + 1, sizeof(int)),
                   reallocate(NULL, most, sizeof(int)), reallocate(NULL, most, sizeof(double))};
    for (int row = 0, count = 0; row < matrix->size; part.firsts[++row] = count)
        for (int i = matrix->firsts[row] + 1; i < matrix->firsts[row + 1]; i++)
            if ((matrix->columns[i] > row) == upper) {
                part.columns[count] = matrix->columns[i];
                part.values[count++] = matrix->values[i] / matrix->values[matrix->firsts[row]];
            }
    return part;
}

void matrix_release(Matrix matrix) {
    release(matrix.firsts);
    release(matrix.columns);
    release(matrix.values);
}

static inline double row_times(const Matrix *matrix, int row, const double *x) {
    double sum = 0;
    for (int i = matrix->firsts[row]; i < matrix->firsts[row + 1]; i++)
        sum += matrix->values[i] * x[matrix->columns[i]];
    return sum;
}

static void solve_upper(const Matrix *upper, const double *b, double *x) {
    for (int row = upper->size; row-- > 0;)
        x[row] = b[row] - row_times(upper, row, x);
}

typedef struct {
    Matrix lower, upper;
    double *scratch;
} Sweeps;

// Eisenstat's trick: (I + L)^-1 (I + L + U) (I + U)^-1 costs only one pass over the entries.
static void apply(const Sweeps *sweeps, const double *x, double *image) {
    solve_upper(&sweeps->upper, x, image);
    for (int row = 0; row < sweeps->lower.size; row++) {
        sweeps->scratch[row] =
            x[row] - image[row] - row_times(&sweeps->lower, row, sweeps->scratch);
        image[row] += sweeps->scratch[row];
    }
}

static double dot(size_t size, const double *a, const double *b) {
    double sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

// Adds a multiple of `step` to x and takes that of `image` from the residual, which may be `step`.
// Returns the residual's square.
static double advance(size_t size, double *x, double *residual, double factor, const double *step,
                      const double *image) {
    double square = 0;
    for (size_t i = 0; i < size; i++) {
        x[i] += factor * step[i];
        residual[i] -= factor * image[i];
        square += residual[i] * residual[i];
    }
    return square;
}

// 0 where the method breaks down.
static double ratio(double a, double b) {
    return isfinite(a / b) ? a / b : 0;
}

// x is 0 at first.
static bool iterate(const Sweeps *sweeps, double *x, double *residual, double enough,
                    size_t *rounds) {
    size_t size = (size_t)sweeps->lower.size;
    SCOPED double *shadow = allocate(4 * size, sizeof *shadow);
    double *direction = shadow + size, *image = shadow + 2 * size, *second = shadow + 3 * size;
    // Any vector will do for the shadow that has nothing in common with the matrix.
    for (size_t i = 0; i < size; i++)
        shadow[i] = (double)(hash_mix(i, 1) % 1024) + 1;
    double error = dot(size, residual, residual), least = error;
    double goal = fmax(TOLERANCE * TOLERANCE * error, enough * enough);
    double milestone = FIRST_GAIN * FIRST_GAIN * error;
    double rho = 0, alpha = 0, omega = 0;
    for (size_t late = *rounds / 4 * 3;
         *rounds && error > goal && (*rounds > late || least <= milestone); --*rounds) {
        double next_rho = dot(size, shadow, residual);
        double beta = ratio(next_rho * alpha, rho * omega);
        for (size_t i = 0; i < size; i++)
            direction[i] = residual[i] + beta * (direction[i] - omega * image[i]);
        rho = next_rho;
        apply(sweeps, direction, image);
        alpha = ratio(rho, dot(size, shadow, image));
        advance(size, x, residual, alpha, direction, image);
        apply(sweeps, residual, second);
        omega = ratio(dot(size, second, residual), dot(size, second, second));
        error = advance(size, x, residual, omega, residual, second);
        least = fmin(least, error);
    }
    return error <= goal;
}

bool krylov_solve(const Matrix *matrix, double *values, double enough, size_t *rounds) {
    size_t size = (size_t)matrix->size;
    double *x = allocate(3 * size, sizeof *x), *residual = x + size;
    Sweeps sweeps = {triangle_of(matrix, false), triangle_of(matrix, true), x + 2 * size};
    for (int row = 0; row < matrix->size; row++)
        residual[row] = values[row] / matrix->values[matrix->firsts[row]] -
                        row_times(&sweeps.lower, row, residual);
    bool solved = iterate(&sweeps, x, residual, enough, rounds);
    if (solved)
        solve_upper(&sweeps.upper, x, values);
    matrix_release(sweeps.lower);
    matrix_release(sweeps.upper);
    release(x);
    return solved;
}
