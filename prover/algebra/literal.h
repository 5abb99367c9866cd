// Literals: their size and order, rounding, and making them from FLINT's numbers.
#pragma once

#include "term.h"

#include <flint/fmpq.h>

Term term_fmpq(const fmpq_t value);

// The digits of the numerator and the denominator together.
size_t literal_length(Term literal, int base);
// The digits of the numerator less those of the denominator: the logarithm, give or take 1.
long literal_magnitude(Term literal, int base);

int literal_order(Term a, Term b); // the sign of a - b
void sort_literals(Terms literals);
Term literal_floor(Term literal);
Term literal_ceiling(Term literal);
Term power_of_two(long exponent);

// Whether the term is an integer literal from -limit to limit.
bool is_small_integer(Term term, unsigned long limit);

// How many integers lie from `low` to `high`, or SIZE_MAX if that is more than `limit`.
size_t range_length(Term low, Term high, size_t limit);
