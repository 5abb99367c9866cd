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

// A threat that needs a value which the command never writes to an array, in one cell, becomes that
// of such a value in any cell. Any other stays.
Threat with_flags_checked(RiskSearch *search, Threat threat);

Term threat_closed(Threat threat); // with `exists` for its unknowns
