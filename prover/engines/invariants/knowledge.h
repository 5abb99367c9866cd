// What seems to be known at a point of a program. Like ranges, it is a candidate and no proof.
#pragma once

#include "algebra/formulas.h"
#include "engines/invariants/ranges.h"

// A conjunction, with its ranges set apart.
typedef struct {
    Ranges ranges;
    Terms others; // formulas in normal form that are no ranges
} AbstractState;

AbstractState knowledge_copy(AbstractState knowledge);

// In normal form; `false` alone if no state is possible.
Terms knowledge_formulas(AbstractState knowledge);

void knowledge_assume(AbstractState *knowledge, Term formula);
AbstractState knowledge_assuming(AbstractState knowledge, Term formula); // a copy
bool knowledge_implies(AbstractState knowledge, Term formula);
void knowledge_add(AbstractState *knowledge, AbstractState more);

// `templates` are directions that are worth bounding.
AbstractState knowledge_join(AbstractState a, AbstractState b, Terms templates);

// The bounds of a number, with what its operators imply.
Range knowledge_bound(AbstractState knowledge, Term number);

void knowledge_substitute(AbstractState *knowledge, Term variable, Term value);
void knowledge_forget(AbstractState *knowledge, Term variable);

// For a command without loops. The argument is used up.
AbstractState knowledge_after(AbstractState knowledge, Term command, Terms templates);
