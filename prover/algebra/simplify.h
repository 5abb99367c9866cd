// Smaller formulas that mean the same. The caller has the solver confirm that where it matters.
#pragma once

#include "algebra/ranges.h"

// Merges bounds on one direction, and drops what the comparisons around a part already decide.
// The result is written for people, and stays as it is unless it gets shorter.
Term simplify_formula(Term formula);

// The same, where the ranges hold.
Term simplify_within(Ranges ranges, Term formula);

// ite(guard, yes, no), with the conjuncts that both sides have in front.
Term simplify_branch(Term guard, Term yes, Term no);
