// What holds after each of the first statements of a sequence.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// One triple for each of the first `count` statements; each starts where the one before ends.
// Old facts about variables that neither later statements nor `post` mention are dropped.
Steps knowledge_along(Context *context, Term given, Terms statements, size_t count, Term post);
