#include "finite/factors.h"

#include "finite/fronts.h"

#include <amd.h>
#include <klu.h>

enum {
    FLOPS = 12,          // floating-point operations in one unit of work
    DENSE_FLOPS = 40,    // the same in fronts
    THICK = 1000,        // operations for each unknown, from which fronts are better than KLU
    MIN_ITERATED = 3000, // unknowns
    TRIAL_ROUNDS = 16,
    SOLUTIONS = 8, // about how many one matrix is asked for
};

// KLU reads the rows of I - P as the columns of its transpose.
struct Factors {
    Matrix matrix;
    klu_common common;
    klu_symbolic *symbolic;
    klu_numeric *numeric; // or else
    Fronts *fronts;
};

static Matrix matrix_of(const System *system) {
    size_t most = system->firsts[system->size] + system->size;
    Matrix matrix = {(int)system->size, allocate(system->size + 1, sizeof(int)),
                     allocate(most, sizeof(int)), allocate(most, sizeof(double))};
    int *places = allocate(system->size, sizeof *places);
    int count = 0;
    for (uint32_t row = 0; row < system->size; row++) {
        int first = count;
        places[row] = count;
        matrix.columns[count] = (int)row;
        matrix.values[count++] = 1;
        for (uint32_t i = system->firsts[row]; i < system->firsts[row + 1]; i++) {
            Edge edge = system->edges[i];
            if (places[edge.to] < first || matrix.columns[places[edge.to]] != (int)edge.to) {
                places[edge.to] = count;
                matrix.columns[count++] = (int)edge.to;
            }
            matrix.values[places[edge.to]] -= system->weights[edge.weight].value;
        }
        matrix.firsts[row + 1] = count;
    }
    release(places);
    return matrix;
}

static void matrix_release(Matrix matrix) {
    release(matrix.firsts);
    release(matrix.columns);
    release(matrix.values);
}

int *elimination_order(const System *system, double *work) {
    Matrix matrix = matrix_of(system);
    int *order = allocate(system->size, sizeof *order);
    double facts[AMD_INFO];
    int status = amd_order((int)system->size, matrix.firsts, matrix.columns, order, NULL, facts);
    matrix_release(matrix);
    *work = status < AMD_OK ? 1e30 : facts[AMD_NMULTSUBS_LU] / 3;
    return order;
}

Factors *factors_new(const System *system) {
    Factors *factors = allocate(1, sizeof *factors);
    factors->matrix = matrix_of(system);
    klu_defaults(&factors->common);
    factors->common.btf = 0;
    return factors;
}

void factors_release(Factors *factors) {
    if (!factors)
        return;
    fronts_release(factors->fronts);
    klu_free_numeric(&factors->numeric, &factors->common);
    klu_free_symbolic(&factors->symbolic, &factors->common);
    matrix_release(factors->matrix);
    release(factors);
}

static size_t round_work(const Matrix *matrix) {
    return (size_t)matrix->firsts[matrix->size] + (size_t)matrix->size;
}

static bool iterate(const Matrix *matrix, double *values, double work, Budget *budget) {
    size_t most = (work < (double)budget->left ? (size_t)work : budget->left) / round_work(matrix);
    size_t left = most;
    bool solved = krylov_solve(matrix, values, &left);
    spend(budget, (most - left) * round_work(matrix));
    return solved;
}

// Iterating is tried while it is cheaper than factoring.
bool factors_solve(Factors *factors, double *values, Budget *budget) {
    const Matrix *matrix = &factors->matrix;
    bool large = matrix->size >= MIN_ITERATED;
    if (large && !factors->symbolic &&
        iterate(matrix, values, (double)(TRIAL_ROUNDS * round_work(matrix)), budget))
        return true;
    if (!factors->symbolic && spend(budget, 20 * round_work(matrix)))
        factors->symbolic =
            klu_analyze(matrix->size, matrix->firsts, matrix->columns, &factors->common);
    if (!factors->symbolic)
        return false;
    const klu_symbolic *symbolic = factors->symbolic;
    if (!factors->numeric && !factors->fronts) {
        bool thick = symbolic->est_flops > THICK * (double)matrix->size;
        double work = symbolic->est_flops / (thick ? DENSE_FLOPS : FLOPS);
        if (large && iterate(matrix, values, work / SOLUTIONS, budget))
            return true;
        if (!spend(budget, work < (double)budget->left ? (size_t)work : budget->left))
            return false;
        if (thick)
            factors->fronts = fronts_factor(matrix, symbolic->Q);
        else
            factors->numeric = klu_factor(matrix->firsts, matrix->columns, matrix->values,
                                          factors->symbolic, &factors->common);
    }
    if (factors->fronts) {
        fronts_solve(factors->fronts, values);
        return spend(budget, (size_t)(symbolic->lnz + symbolic->unz) / 4);
    }
    return factors->numeric &&
           spend(budget, ((size_t)factors->numeric->lnz + (size_t)factors->numeric->unz) / 4) &&
           klu_tsolve(factors->symbolic, factors->numeric, matrix->size, 1, values,
                      &factors->common);
}
