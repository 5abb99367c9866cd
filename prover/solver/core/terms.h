// Small things about terms that the solver's parts share.
#pragma once

#include "term.h"

bool same_operator(Term a, Term b);
uint64_t operator_hash(Term term);

// Whether an equation in normal form is `a = b` for two monomials without coefficients.
bool equates_monomials(Term equation, Term *a, Term *b);

// The arguments that are numbers into which the solver looks: not those of a binder or a choice,
// nor the arrays, which come first. The list is part of the term.
Terms operands_of(Term term);
bool has_operands(Term term);
Term *arguments_of(Term term); // a copy in the workspace

// The work of one substitution in the term, with the normal form after it.
void spend_on_rewriting(Term term);

// `model` with these literals as arguments. NULL if that is no literal, or would be a huge one.
Term operator_value(Term model, const Term *literals);
