// The states from which the event may come about with no further luck, as a list of plain cases.
#pragma once

#include "engines/risks/search.h"

// That some values of the unknowns satisfy the formula, a conjunction of literals in normal form.
typedef struct {
    Terms unknowns;
    Term formula;
} Threat;

typedef LIST(Threat) Threats;

// Adds the cases of any formula. An unknown that an equation determines is replaced by its value.
void threats_add(RiskSearch *search, Threats *threats, Threat threat);

// Those that the solver does not rule out.
Threats threats_possible(Context *context, Term given, Threats threats);

Term threat_closed(Threat threat); // with `exists` for its unknowns

// Adds to `known`, as closed formulas, the threats that it lacks, as they are at any round to come:
// whatever the adversary computes may have any value, and so may the counter if `ahead` is set.
// Only cells that the loop has already filled count. False if every state would be threatened.
bool threats_widen(const Site *site, Term loop, Threats threats, bool ahead, Terms *known);

// Puts a new variable in the place of each largest integer that varies at the site and reads none
// of `kept`. `parts` gets the variables, with what they stand for.
Term with_parts_named(const Site *site, Term term, Terms kept, Bindings *parts);
