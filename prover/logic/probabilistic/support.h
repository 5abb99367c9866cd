// What a precondition says of the states that have any probability.
#pragma once

#include "logic/probabilistic/entail.h"

// Sets the support of the knowledge, and adds the lemma that it holds almost surely.
void find_support(InputKnowledge *knowledge);

// A guess at the states to which a precondition can give mass.
Term likely_support(Term pre);
