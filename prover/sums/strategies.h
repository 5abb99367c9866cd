// The ways to make progress on a sum. Each returns an equation from the sum, or fails; its result
// is simplified again. close.c has their order.
#pragma once

#include "sums/simplify.h"
#include "sums/sum.h"

typedef Equation SumStrategy(const Sum *sum);

// close.c: by cases, unless the condition is decided.
Equation split_if_open(const Sum *sum, Term condition);

// listing.c
SumStrategy list_if_short, list_as_last_resort;
Equation list_up_to(const Sum *sum, long most);

// series.c: a power of the index, times powers with the index in the exponent.
SumStrategy close_series;

// solutions.c: an equation that holds at one index, or in one residue class.
SumStrategy sum_out_point, sum_over_class;

// thresholds.c: a comparison that changes its value at one index.
SumStrategy cut_at_threshold, cut_at_bisected_threshold;

// periods.c: div and mod of a linear function of the index.
SumStrategy divide_by_common_factor, unroll_periods, split_into_residues;

// bijections.c: makes a function's argument, or all that the summand reads, the index.
SumStrategy index_by_argument, index_by_whole_part;

// nested.c
SumStrategy exchange_if_useful;

// The arguments of function parameters in a summand that read its index or that of a sum in it,
// in an order that does not depend on how the sums were written. Those of the first rank tie.
typedef struct {
    Term term;
    uint32_t binders; // between the summand and the call
    uint32_t nesting, position;
    const char *function;
} Argument;

typedef LIST(Argument) Arguments;

Arguments function_arguments(const Sum *sum);
int compare_arguments(const Argument *a, const Argument *b);
