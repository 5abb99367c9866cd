// Puts values in the place of parameters, as the rule `lemma` and a witness do.
#pragma once

#include "source.h"

typedef LIST(GivenValue) GivenValues;

// All at once, and in commands too. Of two values for one parameter, the later counts.
Term with_parameters(Term term, GivenValues values);
