// What a search has found out about a theorem.
#pragma once

#include "base/bindings.h"
#include "proof/step.h"
#include "proof/witness.h"

// What is found of a theorem.
typedef enum {
    VERDICT_PROVED,  // there is a derivation
    VERDICT_REFUTED, // there is a confirmed counterexample
    VERDICT_UNKNOWN, // neither was found
} Verdict;

// A verdict, with its evidence.
typedef struct {
    Verdict verdict;
    Steps roots; // the certificate holds these in order, with all they use; the last is the theorem
    // For a refutation, they are the steps that it rests on, if any.
    Terms values; // one number for each `?`
    const Counterexample *counterexample;
    const Witness *witness; // optional
} Result;
