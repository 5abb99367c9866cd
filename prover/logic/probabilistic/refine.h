// Says how tight a bound must be, where a comparison holds several preterms or is not linear.
#pragma once

#include "logic/probabilistic/estimate.h"

// For each preterm whose present range holds values that meet the requirement and values that do
// not, a demand that would leave only the former. A guess: the others are taken at mid range.
Demands refined_demands(Estimates estimates, Requirement requirement);
