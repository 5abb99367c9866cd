// Small terms that many places build.
#pragma once

#include "base/bindings.h"

// An integer variable that no program or proof has. The same index gives the same one.
Term scratch_variable(size_t index);

Term between(Term low, Term middle, Term high); // low <= middle <= high
Term is_below(Term number, Term limit);         // 0 <= number < limit
Term not_negative(Term number);
Term sameness(Term a, Term b); // `=` for numbers, `<->` for formulas
Term without_negation(Term formula);
Term dot_product(Terms a, Terms b); // as far as both go

// Whether the part is the term itself, or one of its arguments if the term is of that kind.
bool has_member(Term term, Kind kind, Term part);

// That each name has its value; or each variable of the term that has one of the traits.
Term equations_of(Bindings values);
Term equations_for(Term term, unsigned traits, Bindings values);

// Puts in each value that a conjunct `variable = literal` of the hypothesis gives.
Term with_known_values(Term hypothesis, Term term);

// The rest give normal forms.
Term plus(Term term, long amount);
Term difference_of(Term comparison); // left - right

// Each variable is replaced by its value. Calls and huge powers stay.
Term with_values(Term term, Bindings values);

// The term of the variable's sort that it equals where `zero` is 0, or NULL.
Term solved_for(Term zero, Term variable);
