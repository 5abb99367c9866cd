// Bounds on the sum of a tree over the values of a secret.
#pragma once

#include "engines/risks/tree.h"

// What is known of a loop's preterm, or of an approximant: over the secrets at which no threat is
// real, it adds up to at most the budget.
typedef struct {
    Term head, threatened, budget;
    Step proof; // NULL while the threats and the budget are still being sought
} Ledger;

// The variable that holds a secret, and what has been found out about the loops after its sampling.
typedef struct Secret {
    Term variable;
    Draw draw; // its index takes the variable's place within sums
    LIST(Ledger) ledgers;
    Terms censuses; // those that have to hold where it is drawn
} Secret;

// The sum of the tree over the secrets at which `alive` holds.
Term secret_sum(Draw draw, Term alive, Term tree);

// A bound on such a sum.
typedef struct {
    Term bound; // NULL if none is found
    Step proof; // under what the site knows; NULL if there are threats, or a ledger has no proof
} Total;

// The terms read the secret's variable. `threats` gets the ways to fail that no few secrets
// explain.
Total total_over_secrets(const Site *site, Term alive, Term tree, Threats *threats);
