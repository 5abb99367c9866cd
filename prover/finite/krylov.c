#include "finite/krylov.h"

#include "memory.h"

#include <math.h>
#include <string.h>

// Exact residuals correct the rest.
#define TOLERANCE 1e-9
// Without this after a quarter of the rounds, the others would most likely be in vain too.
#define FIRST_GAIN 0.1

static double off_diagonal(const Matrix *matrix, int row, const double *x) {
    double sum = 0;
    for (int i = matrix->firsts[row] + 1; i < matrix->firsts[row + 1]; i++)
        sum += matrix->values[i] * x[matrix->columns[i]];
    return sum;
}

static void relax(const Matrix *matrix, int row, const double *b, double *x) {
    x[row] = (b[row] - off_diagonal(matrix, row, x)) / matrix->values[matrix->firsts[row]];
}

// Sets x to a rough solution for b, and `image` to the matrix times x.
static void precondition(const Matrix *matrix, const double *b, double *x, double *image) {
    memset(x, 0, (size_t)matrix->size * sizeof *x);
    for (int row = matrix->size; row-- > 0;)
        relax(matrix, row, b, x);
    for (int row = 0; row < matrix->size; row++)
        relax(matrix, row, b, x);
    for (int row = 0; row < matrix->size; row++)
        image[row] = matrix->values[matrix->firsts[row]] * x[row] + off_diagonal(matrix, row, x);
}

static double dot(size_t size, const double *a, const double *b) {
    double sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

static void add_multiple(size_t size, double *to, double factor, const double *other) {
    for (size_t i = 0; i < size; i++)
        to[i] += factor * other[i];
}

// 0 where the method breaks down.
static double ratio(double a, double b) {
    return isfinite(a / b) ? a / b : 0;
}

bool krylov_solve(const Matrix *matrix, double *values, size_t *rounds) {
    size_t size = (size_t)matrix->size;
    double *x = allocate(7 * size, sizeof *x);
    double *residual = x + size, *shadow = x + 2 * size, *direction = x + 3 * size;
    double *step = x + 4 * size, *image = x + 5 * size, *second_image = x + 6 * size;
    memcpy(residual, values, size * sizeof *x);
    // Any vector will do for the shadow that has nothing in common with the matrix.
    for (size_t i = 0; i < size; i++)
        shadow[i] = (double)(hash_mix(i, 1) % 1024) + 1;
    double goal = TOLERANCE * TOLERANCE * dot(size, values, values);
    double rho = 0, alpha = 0, omega = 0;
    double least = INFINITY, milestone = FIRST_GAIN * FIRST_GAIN * dot(size, values, values);
    for (size_t late = *rounds / 4 * 3; *rounds; --*rounds) {
        double error = dot(size, residual, residual);
        least = fmin(least, error);
        if (!(error > goal) || (*rounds <= late && least > milestone))
            break;
        double next_rho = dot(size, shadow, residual);
        double beta = ratio(next_rho * alpha, rho * omega);
        for (size_t i = 0; i < size; i++)
            direction[i] = residual[i] + beta * (direction[i] - omega * image[i]);
        rho = next_rho;
        precondition(matrix, direction, step, image);
        alpha = ratio(rho, dot(size, shadow, image));
        add_multiple(size, x, alpha, step);
        add_multiple(size, residual, -alpha, image);
        precondition(matrix, residual, step, second_image);
        omega = ratio(dot(size, second_image, residual), dot(size, second_image, second_image));
        add_multiple(size, x, omega, step);
        add_multiple(size, residual, -omega, second_image);
    }
    bool solved = dot(size, residual, residual) <= goal;
    if (solved)
        memcpy(values, x, size * sizeof *x);
    release(x);
    return solved;
}
