// Rational numbers, written for programs and for people.
#pragma once

#include "term.h"

// "1/6", with every digit.
char *number_exact(mpq_srcptr value);

// "= 0.25", "≈ 0.166667" or "≈ 1.2e-40 ≈ 2^-132.61". NULL for a short integer.
char *number_gloss(mpq_srcptr value);

// For a terminal: long runs of digits lose their middle.
char *numbers_shortened(const char *string);

// A term, and its gloss if it is a number.
char *value_for_people(Term value, bool shorten);
