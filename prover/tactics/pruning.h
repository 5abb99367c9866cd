// Drops the parts of a term that the solver decides at a quick try. No proof comes with the result.
#pragma once

#include "base/context.h"

// The normal form, without the conditions that the hypothesis decides.
Term simplified_under(Context *context, Term hypothesis, Term term);

// Simplified for people, and without the parts that the others make redundant.
Term pruned_formula(Context *context, Term formula);
