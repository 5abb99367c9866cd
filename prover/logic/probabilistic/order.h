// A guess at what matters of the parameters for the ways in which a formula's events can overlap.
#pragma once

#include "base/bindings.h"

// A formula that holds at `parameters` and reads no state: the truth of the comparisons in
// `formula` that read none, and the order of the thresholds that one quantity is compared with.
Term parameter_order(Term formula, Bindings parameters);
