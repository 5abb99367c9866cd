// What seems to be known at a point of a program. Like ranges, it is a candidate and no proof.
#pragma once

#include "engines/invariants/ranges.h"

// A conjunction, with its ranges set apart.
typedef struct {
    Ranges ranges;
    Terms others; // formulas in normal form that are no ranges
} Knowledge;

Knowledge knowledge_copy(Knowledge knowledge);

// In normal form; `false` alone if no state is possible.
Terms knowledge_formulas(Knowledge knowledge);

void knowledge_assume(Knowledge *knowledge, Term formula);
Knowledge knowledge_assuming(Knowledge knowledge, Term formula); // a copy
bool knowledge_implies(Knowledge knowledge, Term formula);
void knowledge_add(Knowledge *knowledge, Knowledge more);

// `templates` are directions that are worth bounding.
Knowledge knowledge_join(Knowledge a, Knowledge b, Terms templates);

// The bounds of a number, with what its operators imply.
Range knowledge_bound(Knowledge knowledge, Term number);

void knowledge_substitute(Knowledge *knowledge, Term variable, Term value);
void knowledge_forget(Knowledge *knowledge, Term variable);

// For a command without loops. The argument is used up.
Knowledge knowledge_after(Knowledge knowledge, Term command, Terms templates);

// An integer variable that no program or proof has. The same index gives the same one.
Term scratch_variable(size_t index);
