// Simplifies a term by what is known, and closes the sums in it.
#pragma once

#include "tactics/sums/equation.h"

// Never fails.
Equation simplify_under(Facts *facts, Term term);

// Goes on from the end of an equation.
Equation simplify_further(Facts *facts, Equation equation);

// Simplifies a number where the condition holds and where it does not.
Equation simplify_by_cases(Facts *facts, Term number, Term condition);

// Like `holds` and `prove`, after simplifying.
Step holds_simplified(Facts *facts, Term formula);
Step establish(Facts *facts, Term formula);

// One rewriting at the top of a normal form whose arguments are simple, or a failure.
Equation simplify_operator(Facts *facts, Term normal);
Equation simplify_sum(Facts *facts, Term normal);

// The step `number * (1 / number) = 1`, or NULL.
Step cancels(Facts *facts, Term number);
