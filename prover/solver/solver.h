// Decides side conditions, and records the proofs as valid clauses.
//
// The theorem's `where` is always assumed. P(…), pt[…](…) and sums are unknown reals here.
#pragma once

#include "base/bindings.h"
#include "base/strategy.h"
#include "proof/step.h"

extern const StrategyTable lemma_strategies;

// Whether the hypothesis implies the goal.
typedef struct {
    Term hypothesis, goal;
    Steps lemmas;    // valid clauses that may be used
    unsigned effort; // 0 is a quick try; each further level allows about ten times the work
} Question;

// With neither a proof nor a model, the solver gave up.
typedef struct {
    Step proof; // of `hypothesis |- goal`
    // Values of the variables and arrays, of calls on literals, and of P(…), pt[…](…) and sums in
    // normal form, at which the goal seems to fail. The solver knows only part of some operators'
    // meaning, so a model is a candidate until it is confirmed.
    const Bindings *model;
} Answer;

Answer solver_decide(Context *context, Question question);

// At effort 1, and with no lemmas. NULL if it is not proved.
Step solver_prove(Context *context, Term hypothesis, Term goal);

// Quick questions, at effort 0. `possible` is true if the solver cannot tell.
bool surely(Context *context, Term hypothesis, Term goal);
bool possible(Context *context, Term formula);
const Bindings *model_of(Context *context, Term formula); // NULL if none is found
