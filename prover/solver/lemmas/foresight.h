// What the model says of an instance of a `forall`, before any term is built for it.
//
// A cell or a call has the value of an atom of the scene whose arguments have the same values. An
// inner quantifier ranges over its own candidates, so several variables are chosen together.
#pragma once

#include "solver/lemmas/candidates.h"

// The truth of a formula in the model, from worst to best.
typedef enum {
    OUTLOOK_FALSE,
    OUTLOOK_OPEN, // it depends on a term that the scene does not have
    OUTLOOK_TRUE,
} Outlook;

// Which instances are looked for, in the order in which they are tried.
typedef enum {
    REACH_CONFLICTS, // those that the scene's atoms make false
    REACH_MATCHES,   // those that match an atom, and bring new ones
    REACH_DEFAULTS,  // those that are false if other cells and calls have their default values
} Reach;

// For one model. It lives in the workspace.
typedef struct {
    Solver *solver;
    Reach reach;
    Terms atoms;
    Map *atom_at;    // from an operator and the values of its operands
    Map *candidates; // from the id of a `forall`
    Map *bodies;     // from that and a variable
    Map *fillings;   // from the id of an array
    Terms variables; // that stand for the bound ones, the innermost last
    LIST(Rational) values;
} Foresight;

Foresight foresight_new(Solver *solver, Reach reach);
void foresight_release(Foresight *foresight);

// Those that the reach admits. Both take a closed formula in normal form.
Terms foresight_candidates(Foresight *foresight, Term universal);
Outlook foresight_outlook(Foresight *foresight, Term universal, Term value);
