// The preterm of a long run of assignments, at a cost that follows its length.
//
// Substituting backwards rebuilds the whole term at each assignment. Here each intermediate result
// gets a name, and the names are then unfolded forwards, which only adds to the term.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// `|- pt[statements](post) = g`, where g holds none of those names.
Step preterm_of_assignments(Context *context, size_t count, const Term *statements, Term post);
