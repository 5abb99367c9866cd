// Unbounded variables of which only a finite part matters: a residue, or a count up to a ceiling.
//
// A table is then keyed on `X mod m`, `min(X, ceiling)` or `max(X, floor)`, its image. Facts about
// its rows carry over to all states because they say the same of a state and of its image.
#pragma once

#include "context.h"
#include "finite/flow.h"
#include "proof/step.h"

typedef struct {
    Terms variables, images;
} Folds;

Folds folds_of(const Flow *flow);

// Each variable replaced by its image.
Term fold(Folds folds, Term term);

// As `name_function`, but with arguments that say the same of a state and of its image.
Term fold_name(Context *context, Folds folds, const char *stem, Term body);

// From a clause about rows to `hypothesis |- fact`, where the hypothesis is that of the clause,
// folded. NULL if the fact is not shown to be the folded conclusion.
Step fold_clause(Context *context, Folds folds, Step rows, Term fact);
