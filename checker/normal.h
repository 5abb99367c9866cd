// The normal form: a term of the same value, and the same sort if that is integer, which many
// spellings share. Numbers become polynomials; formulas are made of AND, NOT, FORALL, >= and =.
#pragma once

#include "term.h"

Term normal(Term term);
void normal_forget(void); // goes with `terms_forget`

// The negation of a normal form.
Term negation(Term formula);

// A polynomial that is positive, or not negative if not `*strict`, exactly when this one is. Where
// its atoms are integers, the constant is rounded and `*strict` is cleared.
Term tighten(Term polynomial, bool *strict);

// For normal.c. The arguments are normal forms.
Term normal_number(Term term, const Term *args);
