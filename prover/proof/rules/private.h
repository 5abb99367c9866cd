// For the constructors of rules alone.
#pragma once

#include "proof/rules.h"

// The step keeps the lists.
Step step_new(const char *rule, Claim claim, Steps uses, Terms with);

// Appends each coefficient and its term.
Terms with_multiples(Terms with, Multiples multiples);
