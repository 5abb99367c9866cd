// Quantifiers, sums and products, as the rule `evaluation` runs through them.
#pragma once

#include "term.h"

// Whether the checker can evaluate the term: its quantifiers must show their ranges.
bool is_computable(Term term);

// An equivalent term, with the range of each quantifier where the checker looks for it. The normal
// form changes only where a range follows from those of inner quantifiers, as that of i does in
// `forall i, k. 0 <= i < k < n -> …`.
Term with_shown_ranges(Term term);

// The first and the last value of a closed binder's variable. False if they are not shown.
bool binder_ends(Term binder, Term ends[2]);

// The binder written out for these literal ends. NULL if that is longer than `limit`.
Term binder_unrolled(Term binder, Term low, Term high, size_t limit);
