// The expected value of the post from each node of a chain, exactly or in fixed point.
#pragma once

#include "engines/tables/order.h"

// One column. The checker derives the cells that are not listed from their successors.
typedef struct {
    size_t count;
    mpz_t *numerators;   // by node; kept for the roots and the listed nodes at least
    mpz_t *denominators; // NULL in a column of integers
    bool *listed;
    bool has_traps; // of ranks: some cycle reaches no value, so its ranks do not fall
} Values;

// Each returns false when the budget is spent.

// The chain must be closed.
bool values_exact(Values *values, const Chain *chain, Order *order, Budget *budget);

// At least `step` more than the successors on average, or no less where every value is 0. The
// column is empty if no cell need be listed.
bool values_rank(Values *ranks, const Chain *chain, Order *order, mpz_srcptr step, Budget *budget);

// In units of 1/scale. For AT_MOST each is at least the average of its successors, and `limit` at
// an unexplored node. For AT_LEAST each is 0, or at least one unit below that average.
typedef struct {
    Kind relation;
    Term scale;
    Term limit; // an integer that bounds the post; optional for a closed chain
} RoundingGrid;

bool values_rounded(Values *values, const Chain *chain, Order *order, RoundingGrid precision,
                    Budget *budget);

Values values_new(const Order *order, bool fractions);
void values_clear(Values *values);
