// Small tactics for comparisons of real numbers and of sums.
//
// Steps are under the facts. A function returns NULL if it finds no proof.
#pragma once

#include "tactics/sums/sum.h"

// Like `holds`, for a formula that is known to hold. NULL if it needs no step.
Step evidence_for(Facts *facts, Term formula);

// From the lemmas' conclusions, and from the facts only if those do not suffice.
Step follows(Facts *facts, Term formula, Steps lemmas);

// From `gap >= 0` to `factor * gap >= 0`, for a factor that is not negative.
Step scaled(Facts *facts, Term factor, Term gap, Step proof);

// From `rest + Σ c * summand >= 0` at each index to `rest + Σ c * sum / length >= 0`. The range is
// not empty.
Step averaged(const Sum *range, Term rest, Multiples sums, Step pointwise);

// That two sums are equal, where `from` has the summand of `to` at `forth`, and `back` undoes that.
// The maps are terms in the index of `from`.
Step reindexed(const Sum *from, Term to, Term forth, Term back);

// What the index of the sum must be for the equation to hold, or NULL.
Term index_solving(const Sum *sum, Term equation);

// Lemmas on a sum whose range is not empty: it is its first term and the sum of the others.
Steps first_term_apart(Facts *facts, Term sum);
