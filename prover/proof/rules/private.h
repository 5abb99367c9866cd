// For the constructors of rules alone.
#pragma once

#include "proof/rules.h"

// The step keeps the lists.
Step step_new(const char *rule, Claim claim, Steps uses, Terms with);

// Appends each coefficient and its term.
Terms with_multiples(Terms with, Multiples multiples);

// Each defines the constructor of a rule that takes a claim, steps, and so many terms.
#define RULE_OF_NONE(constructor, name)                                                            \
    Step constructor(Claim claim, Steps uses) {                                                    \
        return step_new(name, claim, uses, NO_TERMS);                                              \
    }
#define RULE_OF_ONE(constructor, name)                                                             \
    Step constructor(Claim claim, Steps uses, Term a) {                                            \
        return step_new(name, claim, uses, TERMS(a));                                              \
    }
#define RULE_OF_TWO(constructor, name)                                                             \
    Step constructor(Claim claim, Steps uses, Term a, Term b) {                                    \
        return step_new(name, claim, uses, TERMS(a, b));                                           \
    }
#define RULE_OF_THREE(constructor, name)                                                           \
    Step constructor(Claim claim, Steps uses, Term a, Term b, Term c) {                            \
        return step_new(name, claim, uses, TERMS(a, b, c));                                        \
    }
