// Powers of integers, and their remainders.
#pragma once

#include "term.h"

bool is_integer_power(Term term); // of either kind

// base^exponent mod modulus without the power, as an integer power means it. NULL unless all are
// whole literals, and the modulus is not 0.
Term power_modulo(Term base, Term exponent, Term modulus);

// The value of a remainder, with each power in its dividend's sums and products taken modulo the
// divisor. `value` gives the literal of any other term. NULL where that does.
Term remainder_value(Term remainder, Term (*value)(void *data, Term term), void *data);
bool is_remainder_of_powers(Term term); // whether that is worth it
