// The backward calculation of a preterm, and the tables that it falls back on.
#pragma once

#include "logic/preterm/preterm.h"

// Statement by statement from the end. Gives up if the terms grow past what the effort allows.
Step preterm_calculate(Context *context, PretermGoal goal);

// The same, but with Chernoff's bound as the only method for loops.
Step preterm_by_chernoff(Context *context, PretermGoal goal);

// By a table, for the whole command.
Step preterm_by_tables(Context *context, PretermGoal goal);

// assignments.c: `|- pt[statements](post) = g`, where g holds no name for a value in between.
Step preterm_of_assignments(Context *context, size_t count, const Term *statements, Term post);

// knowledge.c: one triple for each of the first `count` statements; each starts where the one
// before ends. Old facts about variables that neither later statements nor `post` mention are
// dropped.
Steps knowledge_along(Context *context, Term given, Terms statements, size_t count, Term post);

// thresholds.c: the normal form, with products of comparisons of one variable in thresholds.
Term in_thresholds(Term number);

// `|- number = in_thresholds(number)`, or NULL.
Step thresholds_proof(Context *context, Term number);
