// Sparse LU factors of a component's equations modulo a prime, with rows scaled to integers.
//
// KLU works only in floating point, and FLINT only on dense matrices. `fmpq_mat_solve_fmpz_mat` of
// FLINT 2.9 takes 10 times as long on the equations of the benchmark's `square_30` as its whole
// proof.
#pragma once

#include "engines/tables/system.h"

// An entry of a sparse row.
typedef struct {
    uint32_t column;
    uint64_t value; // times 2^64, for Montgomery's reduction
} ModularEntry;

// Rows and columns are numbered in the order of elimination.
typedef struct {
    uint64_t prime, inverse; // `inverse` is -1 / prime modulo 2^64
    uint32_t size;
    int *order;
    LIST(ModularEntry) entries; // of each row: L, the inverse of the pivot, and U
    size_t *firsts, *pivots;
    uint64_t *scratch;
} Modular;

// False when the budget is spent. Release the factors either way.
bool modular_factor(Modular *factors, const LinearSystem *system, Budget *budget);
void modular_release(Modular *factors);

// Replaces b by the solution.
void modular_solve(const Modular *factors, uint64_t *values);
