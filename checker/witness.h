// Values for the parameters of a theorem, and an input for its command.
#pragma once

#include "document.h"
#include "source.h"

// One of the states that have mass.
typedef struct {
    Term weight;
    Map values; // from a name to a literal, or to an array of literals
} State;

// A variable that is not listed is 0, and so is such a function or array.
typedef struct {
    Map parameters;      // from a name to a literal, or to the symbol of a named function
    const State *states; // NULL leaves program variables and P(…) as they are, as in a command
    size_t count;
} Valuation;

// Reads the keys `parameters` and `states`, and adds them to `shown`.
Valuation read_valuation(Document *document, Scope *scope, const Theorem *theorem, const Node *node,
                         Text *shown);

// A part of the theorem, with the values put in. Outside P(…) it reads the first state.
Term value_at(Term term, Valuation valuation);

// What a witness must satisfy: the theorem's assumptions, or for `disprove` that the theorem fails.
Term witnessed_formula(const Theorem *theorem);
