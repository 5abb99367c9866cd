// The equations x = P x + b of one component, where P holds the edges that stay inside it.
//
// Some run must be able to leave the component, so that there is one solution.
#pragma once

#include "engines/tables/order.h"

// The matrix P of one component, by rows.
typedef struct LinearSystem {
    const Weight *weights;
    uint32_t size;
    uint32_t *firsts; // of each row's edges, and their end
    Edge *edges;      // to positions in the component
    mpz_srcptr *denominators;
    struct FloatFactors *factors; // in floating point
    bool ill_conditioned;
} LinearSystem;

LinearSystem *system_of(const Chain *chain, const Order *order, Component *component);
void system_release(LinearSystem *system);

// Small systems are cheaper to build again than to keep.
void system_done(Component *component);

// Each replaces b by the solution, not always in lowest terms, or returns false when the budget is
// spent.
bool system_solve_exactly(const LinearSystem *system, mpq_t *values, Budget *budget);
bool system_lift(const LinearSystem *system, mpq_t *values, Budget *budget);

// Integers x with |x - P x - b| <= SYSTEM_ERROR in every row.
enum { SYSTEM_ERROR = 2 };
bool system_solve_nearly(LinearSystem *system, mpz_t *values, Budget *budget);

// Sets `sum` to the row of P x, times its denominator.
void system_row_sum(const LinearSystem *system, uint32_t row, mpz_t *x, mpz_ptr sum);

mpz_t *integers_new(size_t count);
void integers_release(mpz_t *integers, size_t count);
mpq_t *rationals_new(size_t count);
void rationals_release(mpq_t *rationals, size_t count);
