// A `uniform` whose value is only compared needs one run for each interval, not for each value.
#pragma once

#include "engines/tables/flow.h"

// A comparison that says `variable <= threshold` or `variable = threshold`, or the opposite.
typedef struct {
    Term comparison, threshold;
    bool equality, negated;
} ThresholdTest;

// False unless the term is such a comparison.
bool cut_of(Term term, Term variable, ThresholdTest *cut);

// Sets `splits` and `thresholds` of a sampling, and `sees_split` of the statements after it.
void find_thresholds(Flow *flow, Statement *uniform);
