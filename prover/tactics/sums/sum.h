// A sum with a variable for its index, and the checker's rules for sums.
#pragma once

#include "tactics/sums/equation.h"
#include "tactics/sums/parts.h"

// The sum `term`, opened: of `summand` for `index` from `low` to `high`.
typedef struct {
    Facts *outer, *inner; // the latter adds that the index is in range
    Term term, index, low, high, summand;
} Sum;

Sum sum_open(Facts *facts, Term term);
Term sum_term(Term index, Term low, Term high, Term summand);
Term sum_with(const Sum *sum, Term summand);
Term sum_length(const Sum *sum);

// The number of indices if that is a literal from 0 to `most`, and otherwise -1.
long sum_short_length(const Sum *sum, long most);

// `pointwise` is from the summand, under the inner facts.
Equation sum_rewrite(const Sum *sum, Equation pointwise);
// Replaces a part of the summand, if the inner facts and the lemmas show that it has the value.
Equation sum_replace(const Sum *sum, Term part, Term value, Steps lemmas);

// To Σ fixed * sum(varying). `pointwise` shows that the summand is Σ fixed * varying.
Equation sum_spread(const Sum *sum, Shares shares, Step pointwise);

// To F(high + 1) - F(low). `pointwise` shows that the summand is F(index + 1) - F(index). Fails
// unless low <= high + 1 is known.
Equation sum_telescope(const Sum *sum, Term primitive, Step pointwise);

// To the sums below `cut` and from it on. Fails unless low <= cut <= high + 1 is known.
Equation sum_cut(const Sum *sum, Term cut);

// A map of the indices that satisfy `support` into a new range, and the way back. All three are
// terms in the index.
typedef struct {
    Term support, forth, back;
    Term low, high;
    Step inverts; // back(forth) = index, under the inner facts and the support
} IndexMap;

// From the sum of [support] * value. The new summand has an indicator of the map's image.
Equation sum_reindex(const Sum *sum, Term value, IndexMap map);

// From the sum of `factor` times the inner sum, whose range does not read the index.
Equation sum_exchange(const Sum *sum, Term factor, Term inner);
