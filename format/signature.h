// For term.c: the sorts and traits of each kind of term, and operations on literals.
#pragma once

#include "term.h"

Sort signature_argument(Kind kind, size_t position, const Term *args);
Sort signature_sort(Term term);
unsigned signature_traits(Term term);

// The value of an operation on literals. NULL if an argument is none, or a power is too large.
Term fold_literals(Kind kind, size_t count, const Term *args);
void require_number_fits(mpq_srcptr value);
