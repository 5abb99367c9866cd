// What a precondition says of the states that have any probability.
#pragma once

#include "measure/entail.h"

// Sets the support of the knowledge, and adds the lemma that it holds almost surely.
void find_support(Knowledge *knowledge);
