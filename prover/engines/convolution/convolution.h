// Tail bounds for counter loops: loops that add independent noise to one variable, the counter,
// while the others take few values and never the same ones in two rounds.
//
// Floating point finds the states that carry all but a negligible mass. They become open tables,
// whose rounded columns the checker derives itself, so a million rows take a few kilobytes.
#pragma once

#include "tactics/goals.h"

// For any command, from a `given` that fixes the start state. Gives inequalities only.
Step convolution_preterm(Context *context, PretermGoal goal);

// Whether the call for this goal has found that what it wants is far from true. Then no
// other strategy need try.
bool convolution_rules_out(Context *context, PretermGoal goal);
