// Small tools on terms that the strategies share.
#pragma once

#include "algebra/lists.h"
#include "base/bindings.h"
#include "base/context.h"

bool is_symbolic_power(Term term); // its base is no literal
bool has_power(Term term);         // in its normal form

// The normal form, without the conditions that the hypothesis decides.
Term simplified_under(Context *context, Term hypothesis, Term term);
