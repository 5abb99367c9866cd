// Upper bounds on the chance of a rare event, by the union bound over the samplings of a program.
// docs/cryptography.md describes the method.
#pragma once

#include "tactics/goals.h"

// Charges each sampling with the chance that it makes the event possible.
PretermStrategy preterm_by_risks;

// For a sample that is drawn first, and of which the rest of the run learns only by hitting it.
PretermStrategy preterm_by_secret;

// The exact chance, for a last loop in which the union bound on each round is tight.
PretermStrategy preterm_by_survival;
