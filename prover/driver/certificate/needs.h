// Which format an entry needs. Each function notes that with `format_needs_second`.
#pragma once

#include "proof/witness.h"

void note_rule(const char *rule);
void note_evaluation(Claim claim);
void note_term(Term term); // but not its arguments
void note_witness(const Witness *witness);
