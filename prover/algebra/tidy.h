// Shortens a term without multiplying it out, so that it stays cheap to evaluate.
#pragma once

#include "term.h"

// With the same normal form, but with constants folded and dead branches cut.
Term tidy(Term term);
// The same again, with equal summands joined, over one denominator: the checker then divides once.
Term gathered(Term number);
