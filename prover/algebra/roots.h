// Roots such as 2^-164.8, which are mostly irrational, between rational numbers.
#pragma once

#include "algebra/interval.h"

// For b^(p/q): ends whose q-th powers are literals, about 2^-64 of it apart if their length allows.
// They are equal if it is such a number, and NULL if even a few bits are too long.
Interval root_enclosure(Term root);

// With the lower end of its enclosure in the place of each root.
Term with_roots_rounded(Term term);
