// The conjuncts `R = ?`, `R <= ?` and `R >= ?` of a postcondition.
#pragma once

#include "source.h"

// The conjunct that holds the `?` of that number.
Term question_of(const Theorem *theorem, size_t hole);

// Whether the literal can be shown to be a bound.
typedef bool BoundTest(void *data, Term literal);

// The tightest upper bound, or for AT_LEAST lower bound, of six digits that passes the test; or a
// fraction of fewer digits that is tighter still. NULL if none passes.
Term tightest_bound(Kind relation, BoundTest *test, void *data);
