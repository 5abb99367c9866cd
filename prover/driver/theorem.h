// Gives one theorem its verdict.
#pragma once

#include "base/context.h"
#include "logic/lemmas/lemma.h"
#include "proof/result.h"

// Whether the statement holds, be it under `theorem` or `disprove`.
Result prove_theorem(Context *context, Lemmas lemmas);
