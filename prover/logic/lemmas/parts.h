// Uses cited triples for parts of a command, and searches only for what lies between them.
#pragma once

#include "logic/lemmas/lemma.h"
#include "tactics/goals.h"

// A triple of either logic, and what may be cited for it.
typedef struct {
    Context *context;
    Lemmas lemmas;
    Steps facts; // clauses about probabilities
    ClaimKind logic;
    unsigned effort;
} Assembly;

// NULL if no lemma applies to a part of the command, or the rest is not proved.
Step triple_from_parts(Assembly assembly, Triple triple);
