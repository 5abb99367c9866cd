// Evaluation of sums, products and quantifiers, by listing the integers that they range over.
#pragma once

#include "evaluate.h"

// The integers low, low + 1, … that number `count`.
typedef struct {
    Value low;
    int64_t count;
} Range;

// Finds a range of at most MAX_RANGE integers outside which `guard` is false, from the conjuncts
// that compare `variable` with something known. The variable itself must be unknown.
bool range_of(Evaluator *evaluator, Code *guard, Term variable, const Value *bound, Range *range);

Runner run_sum, run_quantifier;
