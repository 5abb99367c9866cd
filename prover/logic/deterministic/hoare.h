// Triples of PHL_d. Each function returns NULL if it finds no derivation.
#pragma once

#include "driver/theorem.h"

// The theorem of the context, which is one of PHL_d.
Result hoare_theorem(Context *context);

Step hoare_prove(Context *context, Term pre, Term command, Term post, unsigned effort);

// {pre} command {post}, with a post of its own choice: a small formula without quantifiers that
// keeps what is known of constants, ranges and relations. Never NULL.
Step hoare_forward(Context *context, Term pre, Term command);

typedef struct {
    Term formula; // follows from the entry condition; `true` at worst
    Step keeps;   // {formula and B} C {formula}
} Invariant;

// From the loop's hints, with a warning for each wrong one, and from inference.
Invariant hoare_invariant(Context *context, Term entry, Term loop);
