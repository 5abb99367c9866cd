// A cited theorem, at the values that the citation gives its parameters.
#pragma once

#include "proof/step.h"
#include "source.h"

// The two ways in which the rule `lemma` states a cited theorem.
typedef struct {
    const Citation *citation;
    Step triple;
    Step clause; // `|- assumptions -> conclusion`; NULL for a triple of PHL_d that runs something
} Lemma;

typedef LIST(Lemma) Lemmas;

// The cited theorem has been proved, with these values for its `?`.
Lemma lemma_of(const Source *source, const Citation *citation, Terms values);

// Whether its clause reads parameters alone.
bool lemma_is_arithmetic(Lemma lemma);
