// Writes out what has a short range of literals, so that a result speaks of single cells.
#pragma once

#include "term.h"

// Each such sum or product becomes its terms, and each such `for` over arrays its rounds.
Term short_ranges_unrolled(Term term);
