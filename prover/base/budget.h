// The one way to limit a search: by work done, never by time, so that results can be repeated.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Each method counts in the unit that is natural to it.
typedef enum {
    WORK_TABLES,      // an operation on a word, in exploring or solving a chain
    WORK_CONVOLUTION, // a multiplication of two masses
    WORK_SOLVER,      // a step of the solver or of the simplex
    WORK_RUNS,        // a state that passes a command
    WORK_RANGES,      // an operation on the range of a polynomial
    WORK_FITTING,     // an entry of the system that fits a closed form to a loop
    WORK_SUMS,        // an attempt to close or to compare a sum
    WORK_KINDS,       // their number
} WorkKind;

// What a search may still do.
typedef struct {
    size_t left;
    WorkKind kind;
} Budget;

// Units done so far. Like a clock, it belongs to the process and means something only in
// differences. Work that has no budget of its own is added to it directly.
extern size_t work_done[WORK_KINDS];

// All kinds together, each weighted by a rough guess of the nanoseconds that a unit takes.
size_t work_total(void);

// For work that is about to start. If the budget does not cover it, takes nothing and is false.
static inline bool budget_take(Budget *budget, size_t work) {
    if (work > budget->left)
        return false;
    budget->left -= work;
    work_done[budget->kind] += work;
    return true;
}

// For work that is done. Takes as much of it as there is, and is false if nothing is left.
static inline bool budget_spend(Budget *budget, size_t work) {
    budget_take(budget, work < budget->left ? work : budget->left);
    return budget->left;
}
