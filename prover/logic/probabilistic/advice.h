// What the user is told about a part of a postcondition of PHL that is not proved.
#pragma once

#include "logic/probabilistic/refute.h"

// The value that was taken for a `?`, and an input that seemed to give it.
typedef struct {
    Term number, value;
    Entailment input;
} Sighting;

// Notes the cause, and what is known of each probability. `sighting` is set if the claim is a `?`.
void note_undecided(Suspicion suspicion, const Sighting *sighting);

// The same counterexample, with a reason that says how the theorem might be mended.
const Counterexample *with_advice(Suspicion suspicion, const Counterexample *example,
                                  const Sighting *sighting);
