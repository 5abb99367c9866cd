// Respells the normal forms in a step for people, where the checker cannot tell the difference.
#pragma once

#include "proof/step.h"

// `memory` starts zeroed, and serves all the steps of a theorem.
struct StepNode polished_step(Map *memory, Step step);
