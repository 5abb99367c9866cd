// Literals: their length, and making them from FLINT's numbers.
#pragma once

#include "term.h"

#include <flint/fmpq.h>

Term term_fmpq(const fmpq_t value);

// The digits of the numerator and the denominator together.
size_t literal_length(Term literal, int base);
