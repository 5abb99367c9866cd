// Lemmas about the means of a distribution: that they converge, and how they bound its events.
#pragma once

#include "logic/probabilistic/demand.h"
#include "logic/probabilistic/entail.h"

// Adds that E(number) converges and equals the combination, if that is so in each state.
bool express_mean(InputKnowledge *knowledge, Term number, Combination combination, Steps helps);

// Adds that E(number) converges, by the events of the support and the means that are known to.
bool learn_input_mean(InputKnowledge *knowledge, Term number);

// Tries the requirement in every state, with each mean in the place of the parameter by which the
// precondition bounds it. Markov's inequality is of this kind.
void try_against_means(InputKnowledge *knowledge, Requirement requirement);
