// Preterms as functions of the state, and the partial sums of a loop's series.
//
// A certificate declares each such function that its steps call. A head is a call on the formals.
#pragma once

#include "proof/step.h"

Term series_head(Symbol *symbol);

// The head of a new function that names pt[command](post), for a post from 0 to 1. Arrays come
// first among its formals, where the solver expects them.
Term series_preterm(const Scope *scope, Term command, Term post);

// The head of a new approximant of a loop's preterm. Its property, which holds calls of it, is set
// afterwards, and before a step about it is written.
Term series_approximant(const Scope *scope, Term limit);
void series_set_property(Term approximant, Term property);

// `|- 0 <= call <= 1`
Step series_range(Term call);
