// Unbounded variables of which only a finite part matters: a residue, or a count up to a ceiling.
//
// A table is then keyed on `X mod m`, or on X clamped on one side or both, its image. Facts about
// its rows carry over to all states because they say the same of a state and of its image.
#pragma once

#include "base/context.h"
#include "engines/tables/flow.h"
#include "proof/step.h"

// To fold a variable is to replace it by its image. The lists go side by side.
typedef struct {
    Terms variables, images;
    Terms stand_ins; // the variable, or for a parameter an auxiliary one, which has instances
} Folds;

Folds folds_of(const Flow *flow, const Scope *scope);
void folds_add(Folds *folds, Folds from, size_t position);

// The formula that a variable is within the range of its image, or NULL if that is infinite.
Term image_range(Term variable, Term image);

// Each variable replaced by its image.
Term fold(Folds folds, Term term);

// Whether the variable is added to a count in the term.
bool feeds_count(Context *context, Folds folds, Term variable, Term term);

// As `name_function`, but with arguments that say the same of a state and of its image.
Term fold_name(Context *context, Folds folds, const char *stem, Term body);

// `hypothesis |- conclusion` about the stand-ins, as `fold_clause` needs it.
Claim stand_in_claim(Folds folds, Term hypothesis, Term conclusion);

// From that clause to `hypothesis |- fact`, with the hypothesis folded. NULL if the fact is not
// shown to be the folded conclusion. The optional `signs` concludes, from the folded hypothesis,
// what shows that a count's steps go one way.
Step fold_clause(Context *context, Folds folds, Step rows, Term fact, Step signs);
