// Unit propagation, the only propositional reasoning in the checker. It never guesses.
#pragma once

#include "claim.h"

typedef LIST(Claim) Clauses;

// Takes the hypotheses of `goal` as true and its alternatives as false, and draws every consequence
// of one clause, or of one conjunction in a normal form, at a time. True if that is contradictory.
bool follows_by_propagation(Clauses clauses, const Claim *goal);
