// A post may read a variable that the command leaves alone and that nothing bounds, as P(D = c)
// does. If it only compares that with what the command computes, all values far out act alike.
#pragma once

#include "tactics/goals.h"

// Clamps such variables in the post, and hands that goal to `strategy`. NULL if there are none.
Step clamp_spectators(Context *context, PretermGoal goal, PretermStrategy *strategy);
