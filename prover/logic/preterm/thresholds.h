// Keeps piecewise constant functions short.
//
// A product of indicators that all compare one integer with constants is a step function of it, and
// so a combination of thresholds [p >= c]. In that form products collapse and neighbours cancel.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// The normal form with each such product in thresholds.
Term in_thresholds(Term number);

// `|- number = in_thresholds(number)`, or NULL.
Step thresholds_proof(Context *context, Term number);
