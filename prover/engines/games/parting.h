// Tells the user where two games part. Each function keeps what it is told, unless the pair is on a
// rare branch, where the games may well part.
#pragma once

#include "engines/games/relation.h"

Parting *parting_new(void);

// The search fails at this pair, in states that meet the optional condition. Returns that failure.
Gap parted_because(Pair pair, const char *cause, Term condition);

// A variable of the second game does not have the value that the relation expects after a round.
void parted_at(const Pair *pair, const Relation *relation, const Varying *varying, Term expected);

// The games part under a condition whose chance is not bounded round by round.
void parted_often(Pair pair, Term condition);

// The games are related, but the charge is too high.
void parted_dearly(Pair pair, Term charge, Term allowance);

void parting_report(Context *context, const Parting *parting);
