// Takes normal forms apart by what reads an index.
#pragma once

#include "tactics/sums/facts.h"

// Each monomial's factors that read the index make its `varying` part; the `fixed` parts of equal
// varying parts are added up.
typedef struct {
    Term fixed, varying;
} Share;

typedef LIST(Share) Shares;

Shares shares_of(Term number, Term index);

// slope * atom + rest, where only the atom reads the index. The atom is NULL if there is no such
// form.
typedef struct {
    Term slope, atom, rest;
} Linear;

Linear linear_in(Term number, Term index);

// The subterms without loose variables that read the index, outermost first.
Terms parts_reading(Term term, Term index);

// The atoms of that kind in a polynomial, each once.
Terms atoms_of_kind(Term number, Kind kind);

// The greatest one of two whole literals, and 1 for anything else.
Term common_factor(Term a, Term b);

// How deeply terms of one kind, which have that trait, stand within each other.
uint32_t nesting_of(Term term, Kind kind, unsigned trait);

// number = quotient * divisor + rest, with as much as is plain to see in the quotient. With
// `whole`, its coefficients are integers.
typedef struct {
    Term quotient, rest;
} Division;

Division divide_out(Term number, Term divisor, bool whole);
