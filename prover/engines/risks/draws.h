// Sums over the range of a sampling, and how they compare.
#pragma once

#include "proof/rules.h"

// A variable, and the range that it runs through.
typedef struct {
    Term index, low, high;
} Draw;

Term draw_sum(Draw draw, Term summand);
Term draw_inside(Draw draw); // that the index is in the range
Term draw_length(Draw draw);

// All that the rule `sum-bound` adds, as one lemma. NULL if `pointwise` is.
Step sums_telescoped(Term given, Draw draw, Multiples sums, Term primitive, Step pointwise);

// A lemma on how the sum of `summand` compares with those of `others`. `pointwise` shows, under
// `given` and within the range, that it is at most their sum plus `each`. NULL if that is.
Step sums_compared(Term given, Draw draw, Term summand, Terms others, Term each, Step pointwise);
