// A pt step gives the mean only of a function that is not negative where the command ends. Any
// other is first written as a combination of such functions.
#pragma once

#include "logic/probabilistic/linear.h"
#include "tactics/goals.h"

// `{given} command {post >= 0}`, or the clause `|- post >= 0`. NULL if neither is proved.
Step sign_at_end(Context *context, PretermGoal goal);

// Means and probabilities whose integrands add up to a function, and are not negative at the end.
typedef struct {
    Combination parts;
    Step reach; // optional: the triple that shows it, unless it holds in every state
} SignedParts;

typedef LIST(SignedParts) Splits;

// The ways to write the goal's post, the most promising first.
Splits splits_by_sign(Context *context, PretermGoal goal);
