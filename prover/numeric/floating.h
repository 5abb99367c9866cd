// Between exact terms and floating point, which only ever proposes what is then proved.
#pragma once

#include "term.h"

long double float_of(Term literal);

// Of a closed product. Not finite if that is not positive, or is of another kind.
long double float_logarithm(Term term);

// A positive number, rounded to at most 18 significant digits.
Term float_rounded(long double number, long digits);
