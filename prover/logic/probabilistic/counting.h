// Lemmas about sums that read no state, which the solver takes for unknown reals.
#pragma once

#include "logic/probabilistic/estimate.h"

// Tries each requirement with the model's values for the probabilities, so that only sums are left
// in it. Returns whether the knowledge has gained a lemma.
bool learn_about_sums(InputKnowledge *knowledge, Estimates estimates, Requirements requirements,
                      Bindings model, unsigned effort);
