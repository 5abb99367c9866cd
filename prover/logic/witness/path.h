// Proves that an event can happen, by following one run that ends in it.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// `|- pt[command](post) >= p` for an indicator and a literal p > 0, or NULL. The command reads no
// parameter and assigns each variable before it reads it. The run makes these choices, as a Tracer
// gives them, and may pass `limit` statements.
Step path_preterm(Context *context, Term command, Term post, Terms choices, size_t limit);
