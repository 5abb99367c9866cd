// Preterms of loops whose states cannot be listed.
#pragma once

#include "preterm/preterm.h"

// The command is a loop, and `given` holds where it is entered.
Step loop_preterm(Context *context, PretermGoal goal);
