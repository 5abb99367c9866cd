// From a threat in one round to threats that a loop keeps apart from its other states.
#pragma once

#include "engines/risks/threats.h"

// Adds to `known`, as closed formulas, the threats that it lacks, as they are at any round to come:
// whatever the adversary computes may have any value, and so may the counter if `ahead` is set.
// Only cells that the loop has already filled count. False if every state would be threatened.
bool threats_widen(const Site *site, Term loop, Threats threats, bool ahead, Terms *known);

// Puts a new variable in the place of each largest integer that varies at the site and reads none
// of `kept`. `parts` gets the variables, with what they stand for.
Term with_parts_named(const Site *site, Term term, Terms kept, Bindings *parts);
