// Sums and quantifiers over a range, as one term for each interval between the thresholds that the
// variable is compared with.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// `term` is NULL if the variable is used otherwise in a long range, or if the intervals are too
// many.
typedef struct {
    Term term;
    Step proof;
} Split;

// Proves `|- sum[variable = low .. high](number) / divisor = term / divisor`.
Split split_sum(Context *context, Term variable, Term low, Term high, Term number, Term divisor);

// Proves `term |- forall variable. low <= variable <= high -> formula`.
Split split_forall(Context *context, Term variable, Term low, Term high, Term formula);

Term forall_in_range(Term variable, Term low, Term high, Term formula);
