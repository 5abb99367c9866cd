// Proves a theorem with the help of what it cites and asserts.
#pragma once

#include "base/context.h"
#include "logic/lemmas/lemma.h"
#include "proof/result.h"

// The theorem of the context, in either logic. If the hints do not lead to a proof, it is tried
// without them, so that a wrong one costs only a warning.
Result lemmas_theorem(Context *context, Lemmas lemmas);
