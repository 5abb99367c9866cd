// Whether a vector is a combination, with weights that are not negative, of some others.
#pragma once

#include "term.h"

typedef LIST(Terms) Generators; // of a cone

// All entries are literals, and those of `target` are not negative. If it is a combination,
// `result` gets the weights. If not, `result` gets a vector whose product with the target is
// negative, and with each of the columns is not.
bool cone_contains(Generators columns, Terms target, Terms *result);
