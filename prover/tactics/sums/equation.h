// Equations with their proofs, and the ways to put them together.
//
// A function that is given a failed equation returns one.
#pragma once

#include "tactics/sums/facts.h"

// Between two numbers, or between the indicators of two formulas.
typedef struct {
    Term from, to; // `to` is in normal form, or NULL for a failure
    Step proof;    // under the facts at hand; NULL if propagation alone shows the equation
} Equation;

typedef LIST(Equation) Equations;

#define NO_EQUATION ((Equation){0})

Equation unchanged(Term term);
bool changes(Equation equation);
Equation reversed(Equation equation);

// The claims that the facts imply the formula, or `from` = the normal form of `to`.
Claim under(const Facts *facts, Term formula);
Claim equating(const Facts *facts, Term from, Term to);

Equation equation_by(Term from, Term to, Step proof); // drops a proof that is not needed
Equation equation_by_congruence(const Facts *facts, Term from, Term to, Steps uses, Term pattern,
                                Changes changes);
Equation equation_from(Term from, Term to, Step proof);                  // fails without a proof
Equation equivalence_from(Facts *facts, Term from, Term to, Step proof); // of from <-> to
Equation equation_proved(Facts *facts, Term from, Term to, Steps lemmas);

Equation chain(const Facts *facts, Equation first, Equation second);

// From the pattern at `part.from` to the pattern at `part.to`.
Equation within(const Facts *facts, Term pattern, Term variable, Equation part);

// Replaces the parts wherever they occur in a normal form.
Equation rewrite(Facts *facts, Term normal, Equations parts);
Equation rewrite_one(Facts *facts, Term normal, Equation part);

// From `[condition] * number`, where the facts give the condition that value by propagation.
Equation settle(const Facts *facts, Term condition, bool value, Term number);

// From one number to a choice. `yes` is under the condition, and `no` under its negation.
Equation join_cases(Facts *facts, Term condition, Equation yes, Equation no);

// Proves `equation.from`, a formula, from a proof of `equation.to`. NULL if that is.
Step prove_through(const Facts *facts, Equation equation, Step proof);

// Instances of the checker's facts about a div m and a mod m: what defines them, and what they are
// if q is the quotient.
Step division_fact(Term a, Term m);
Step quotient_fact(Term a, Term m, Term q);
