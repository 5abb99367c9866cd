// The arguments of function parameters in a summand, in an order that does not depend on how the
// sums were written.
#pragma once

#include "tactics/sums/sum.h"

// It reads the sum's index, or that of a sum inside. The terms of an argument that adds or
// multiplies count as arguments too, after it.
typedef struct {
    Term term;
    uint32_t binders; // between the summand and the call
    uint32_t nesting, position;
    const char *function;
} IndexArgument;

typedef LIST(IndexArgument) IndexArguments;

IndexArguments function_arguments(const Sum *sum);

// 0 for the same place in calls of the same function.
int compare_arguments(const IndexArgument *a, const IndexArgument *b);
