// What the prover asks of the kind of a term, beyond the families of format/kind.h.
#pragma once

#include "term.h"

bool is_number(Term term); // an integer or a real, literal or not

// Whether its value follows from those of its arguments, or it has none. A binder, a probability
// and a command are not pointwise.
bool is_pointwise(Term term);

// A call or a cell: it has equal values at equal arguments, or indices.
bool is_application(Term term);
// Such a term about which nothing else is known: a cell, or a call of a parameter or a preterm.
bool is_lookup(Term term);

// Whether it is an arithmetic operator that the normal form keeps as an atom, such as 1/x or a xor
// b.
bool is_operator_atom(Term term);
bool is_integer_operator(Term term); // such an atom that needs integers, at least as its exponent
bool has_divisor(Term term);         // `/`, `div` or `mod`
bool is_selection(Term term);        // `ite`, or what the normal form writes as one
