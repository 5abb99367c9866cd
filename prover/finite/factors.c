#include "finite/factors.h"

#include <amd.h>
#include <klu.h>

// Floating-point operations in one unit of work.
enum { FLOPS = 12 };

// The rows of I - P. KLU reads them as the columns of its transpose.
typedef struct {
    int *firsts, *columns;
    double *values;
} Matrix;

struct Factors {
    int size;
    klu_common common;
    klu_symbolic *symbolic;
    klu_numeric *numeric;
};

static Matrix matrix_of(const System *system) {
    size_t most = system->firsts[system->size] + system->size;
    Matrix matrix = {allocate(system->size + 1, sizeof(int)), allocate(most, sizeof(int)),
                     allocate(most, sizeof(double))};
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

Factors *factors_new(const System *system, Budget *budget) {
    Matrix matrix = matrix_of(system);
    Factors *factors = allocate(1, sizeof *factors);
    factors->size = (int)system->size;
    klu_defaults(&factors->common);
    factors->common.btf = 0;
    factors->symbolic = klu_analyze(factors->size, matrix.firsts, matrix.columns, &factors->common);
    double work = factors->symbolic ? factors->symbolic->est_flops / FLOPS : 1e30;
    if (work < (double)budget->left) {
        spend(budget, (size_t)work);
        factors->numeric = klu_factor(matrix.firsts, matrix.columns, matrix.values,
                                      factors->symbolic, &factors->common);
    }
    matrix_release(matrix);
    if (factors->numeric)
        return factors;
    factors_release(factors);
    return NULL;
}

void factors_release(Factors *factors) {
    if (!factors)
        return;
    klu_free_numeric(&factors->numeric, &factors->common);
    klu_free_symbolic(&factors->symbolic, &factors->common);
    release(factors);
}

bool factors_solve(Factors *factors, double *values, Budget *budget) {
    size_t entries = (size_t)factors->numeric->lnz + (size_t)factors->numeric->unz;
    return spend(budget, entries / 4) && klu_tsolve(factors->symbolic, factors->numeric,
                                                    factors->size, 1, values, &factors->common);
}
