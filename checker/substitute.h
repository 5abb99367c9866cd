// Putting terms in the place of variables.
//
// Bound variables have no names, so a binder captures nothing. But P(…) and pt[…](…) read program
// variables in other states, so where a term holds one of these, what is replaced and what replaces
// it must not read the state. These functions fail otherwise, and if the sorts do not fit.
#pragma once

#include "term.h"

// All at once.
Term substitute_all(Term term, size_t count, const Term *variables, const Term *values);
Term substitute(Term term, Term variable, Term value);

// The value of a function at these variables, as `replace_symbols` takes it. It must hold no
// probability, for an argument may read the state.
Term function_of(Term value, size_t count, const Term *variables);

// From a symbol's address to its value. The caller answers for the sorts, and for what reads the
// state.
Term replace_symbols(Term term, const Map *values);

// The body of a quantifier or a sum, at that integer.
Term body_at(Term binder, Term value);

// The body of a named function at the call's arguments. Any other term is returned as it is.
Term unfolded(Term term);
