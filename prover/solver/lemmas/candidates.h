// Terms at which a `forall` is worth instantiating.
#pragma once

#include "solver/core/lemmas.h"

// Values for the outermost bound variable, the more promising in the earlier lists.
typedef struct {
    Solver *solver;
    Terms atoms;   // of the scene
    Terms matched; // make a cell, a call or the like in the body one of those atoms
    Terms solved;  // are where a comparison in the body changes
    Terms present; // other integers of the scene
    Terms guessed;
    bool indexes; // the variable is in the index of a cell or the argument of a parameter
} Candidates;

// The formula is closed and in normal form. `present` and `guessed` are left to the second.
Candidates candidates_for(Solver *solver, Terms atoms, Term universal);
void candidates_guess(Candidates *candidates, Term universal);
