// Formulas that hold in every row of observed values.
#pragma once

#include "term.h"

// The values that some numbers had together, in runs.
typedef struct {
    Terms features;          // numbers
    LIST(const Term *) rows; // an integer for each feature
} Observations;

// Polynomial equalities among the features, the lowest degrees first, none a multiple of another.
// At most `monomials` are tried.
Terms fit_equalities(Observations observations, size_t degree, size_t monomials);

// Bounds and congruences for single features, and with `pairs` for their sums and differences. Each
// holds one of the first `leading` features. A bound is kept only if it is small or near one of the
// `constants`, since any other is likely an accident of the sample.
Terms fit_ranges(Observations observations, size_t leading, bool pairs, Terms constants);
