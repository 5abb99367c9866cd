// Runs two sides forwards together, until they end, come back to a loop's head, or part.
#pragma once

#include "engines/games/pair.h"

Relating relate;

// For a branch that is seldom taken: it weakens no relation, and the games may part on it.
Relating relate_rare;

// Uses only that values are chances, and that of a bad event is 1 once it has happened.
Relating relate_parted;

// Goes on by `rarely` where a rare condition holds, and charges that case by its chance.
Gap relate_unless(Pair pair, Term rare, Relating *rarely);
