// The ranges to which a formula confines its integer variables, by interval reasoning.
#pragma once

#include "term.h"

// Literals, or NULL where there is no bound.
typedef struct {
    Term low, high;
} Range;

// One for each of the variables, which must include all that the formula in normal form reads.
Range *ranges_of(Term formula, Terms variables);
