// The normal form of format/SPEC.md, and substitution.
#pragma once

#include "base/bindings.h"
#include "base/each.h"

// Two terms have the same normal form here exactly when they do in the checker. Commands stay.
Term normalise(Term term);

// A term with the same normal form that people read more easily: or, ->, <, terms on both sides.
Term readable(Term term);

// All at once. Program variables inside P(…) stay.
Term substitute(Term term, size_t count, const Term *variables, const Term *values);
Term substitute_all(Term term, Terms variables, Terms values);
Term substitute_listed(Term term, Bindings values);
Term substitute_one(Term term, Term variable, Term value);

// The variables that have one of the traits, in order of first occurrence; of commands too.
Terms variables_of(Term term, unsigned traits);
bool occurs(Term part, Term term);

// The conjuncts of a formula, at any depth; none for `true`.
Terms conjuncts_of(Term formula);
