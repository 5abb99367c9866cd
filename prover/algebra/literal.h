// Literals from FLINT's numbers.
#pragma once

#include "term.h"

#include <flint/fmpq.h>

Term term_fmpq(const fmpq_t value);
