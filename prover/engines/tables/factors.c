#include "engines/tables/factors.h"

#include "numeric/fronts.h"

#include <amd.h>
#include <klu.h>
#include <math.h>

enum {
    FLOPS = 12,          // floating-point operations in one unit of work
    DENSE_FLOPS = 40,    // the same in fronts
    THICK = 1000,        // operations for each unknown, from which fronts are better than KLU
    MIN_ITERATED = 3000, // unknowns
    MIN_ROUNDS = 40,     // fewer are not worth a try
    MAX_TRIAL_ROUNDS = 1000,
    SOLUTIONS = 6, // about how many one matrix is asked for
};

// KLU reads the rows of I - P as the columns of its transpose.
struct FloatFactors {
    Matrix matrix;
    uint32_t *rows;  // of the system, by row of the matrix
    uint32_t widest; // layer of the search that found them
    size_t failed;   // the most rounds that were not enough
    klu_common common;
    klu_symbolic *symbolic;
    klu_numeric *numeric; // or else
    Fronts *fronts;
};

// `rows` has those of the system in their new order, and `numbers` is its inverse. Both are NULL to
// keep the order.
static Matrix matrix_of(const LinearSystem *system, const uint32_t *rows, const uint32_t *numbers) {
    size_t most = system->firsts[system->size] + system->size;
    Matrix matrix = {(int)system->size, allocate(system->size + 1, sizeof(int)),
                     allocate(most, sizeof(int)), allocate(most, sizeof(double))};
    SCOPED int *places = allocate(system->size, sizeof *places);
    int count = 0;
    for (uint32_t row = 0; row < system->size; row++) {
        uint32_t own = rows ? rows[row] : row;
        int first = count;
        places[row] = count;
        matrix.columns[count] = (int)row;
        matrix.values[count++] = 1;
        for (uint32_t i = system->firsts[own]; i < system->firsts[own + 1]; i++) {
            Edge edge = system->edges[i];
            int to = (int)(numbers ? numbers[edge.to] : edge.to);
            if (places[to] < first || matrix.columns[places[to]] != to) {
                places[to] = count;
                matrix.columns[count++] = to;
            }
            matrix.values[places[to]] -= system->weights[edge.weight].value;
        }
        matrix.firsts[row + 1] = count;
    }
    return matrix;
}

int *elimination_order(const LinearSystem *system, double *work) {
    Matrix matrix = matrix_of(system, NULL, NULL);
    int *order = allocate(system->size, sizeof *order);
    double facts[AMD_INFO];
    int status = amd_order((int)system->size, matrix.firsts, matrix.columns, order, NULL, facts);
    matrix_release(matrix);
    *work = status < AMD_OK ? 1e30 : facts[AMD_NMULTSUBS_LU] / 3;
    return order;
}

// Numbers the rows breadth first, so that those which are read together lie together.
static void search_layers(FloatFactors *factors, const LinearSystem *system, uint32_t *numbers) {
    uint32_t *rows = factors->rows;
    uint32_t count = 1;
    rows[0] = system->size - 1;
    for (uint32_t at = 0, layer_end = 1; at < count; at++) {
        if (at == layer_end) {
            layer_end = count;
            factors->widest = count - at > factors->widest ? count - at : factors->widest;
        }
        for (uint32_t i = system->firsts[rows[at]]; i < system->firsts[rows[at] + 1]; i++) {
            uint32_t to = system->edges[i].to;
            if (!numbers[to] && to != rows[0]) {
                numbers[to] = count;
                rows[count++] = to;
            }
        }
    }
}

FloatFactors *factors_new(const LinearSystem *system) {
    FloatFactors *factors = allocate(1, sizeof *factors);
    SCOPED uint32_t *numbers = allocate(system->size, sizeof *numbers);
    factors->rows = allocate(system->size, sizeof *factors->rows);
    search_layers(factors, system, numbers);
    factors->matrix = matrix_of(system, factors->rows, numbers);
    klu_defaults(&factors->common);
    factors->common.btf = 0;
    return factors;
}

void factors_release(FloatFactors *factors) {
    if (!factors)
        return;
    fronts_release(factors->fronts);
    klu_free_numeric(&factors->numeric, &factors->common);
    klu_free_symbolic(&factors->symbolic, &factors->common);
    matrix_release(factors->matrix);
    release(factors->rows);
    release(factors);
}

static size_t entry_count(const Matrix *matrix) {
    return (size_t)matrix->firsts[matrix->size] + (size_t)matrix->size;
}

// A round of the iteration takes half a unit for each entry.
static double rounds_for(const Matrix *matrix, double work) {
    return 2 * work / (double)entry_count(matrix);
}

static bool iterate(FloatFactors *factors, double *values, double enough, double rounds,
                    Budget *budget) {
    const Matrix *matrix = &factors->matrix;
    size_t most = (size_t)fmin(rounds, rounds_for(matrix, (double)budget->left));
    if (matrix->size < MIN_ITERATED || most < MIN_ROUNDS || most < 2 * factors->failed)
        return false;
    size_t left = most;
    bool solved = krylov_solve(matrix, values, enough, &left);
    budget_spend(budget, (most - left) * entry_count(matrix) / 2);
    factors->failed = solved ? factors->failed : most;
    return solved;
}

static bool is_thick(const klu_symbolic *symbolic) {
    return symbolic->est_flops > THICK * (double)symbolic->n;
}

static double factoring_work(const klu_symbolic *symbolic) {
    return symbolic->est_flops / (is_thick(symbolic) ? DENSE_FLOPS : FLOPS);
}

static bool solve_by_factors(FloatFactors *factors, double *values, Budget *budget) {
    const Matrix *matrix = &factors->matrix;
    klu_symbolic *symbolic = factors->symbolic;
    if (!factors->numeric && !factors->fronts) {
        if (!budget_spend(budget, (size_t)fmin(factoring_work(symbolic), (double)budget->left)))
            return false;
        if (is_thick(symbolic))
            factors->fronts = fronts_factor(matrix, symbolic->Q);
        else
            factors->numeric = klu_factor(matrix->firsts, matrix->columns, matrix->values, symbolic,
                                          &factors->common);
    }
    if (factors->fronts) {
        fronts_solve(factors->fronts, values);
        return budget_spend(budget, (size_t)(symbolic->lnz + symbolic->unz) / 4);
    }
    return factors->numeric &&
           budget_spend(budget,
                        ((size_t)factors->numeric->lnz + (size_t)factors->numeric->unz) / 4) &&
           klu_tsolve(symbolic, factors->numeric, matrix->size, 1, values, &factors->common);
}

// Iterating is tried while it is cheaper than factoring. Where layers are wide, even finding out
// what that costs is slow, so it is first guessed from a dense matrix of the widest layer.
static bool solve_in_order(FloatFactors *factors, double *values, double enough, Budget *budget) {
    const Matrix *matrix = &factors->matrix;
    if (!factors->symbolic) {
        double work = pow(factors->widest, 3) / DENSE_FLOPS;
        double rounds = fmin(rounds_for(matrix, work / SOLUTIONS), MAX_TRIAL_ROUNDS);
        if (iterate(factors, values, enough, rounds, budget))
            return true;
        if (budget_spend(budget, 20 * entry_count(matrix)))
            factors->symbolic =
                klu_analyze(matrix->size, matrix->firsts, matrix->columns, &factors->common);
    }
    if (!factors->symbolic)
        return false;
    double rounds = rounds_for(matrix, factoring_work(factors->symbolic) / SOLUTIONS);
    return (!factors->numeric && !factors->fronts &&
            iterate(factors, values, enough, rounds, budget)) ||
           solve_by_factors(factors, values, budget);
}

bool factors_solve(FloatFactors *factors, double *values, double enough, Budget *budget) {
    size_t size = (size_t)factors->matrix.size;
    SCOPED double *ordered = allocate(size, sizeof *ordered);
    for (size_t i = 0; i < size; i++)
        ordered[i] = values[factors->rows[i]];
    bool solved = solve_in_order(factors, ordered, enough, budget);
    for (size_t i = 0; i < size; i++)
        values[factors->rows[i]] = ordered[i];
    return solved;
}
