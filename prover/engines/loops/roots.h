// The characteristic roots of a loop's recurrence: the bases of the powers in its preterm.
#pragma once

#include "engines/loops/pieces.h"

// Away from all cuts, weight * base^(form / stride), times a constant for each piece, keeps its
// expected value in a round.
typedef struct {
    Term weight, form;
    long stride;
    Fraction base; // neither 0 nor 1
} Root;

typedef LIST(Root) Roots;

// Adds those that are rational in the parameters. `live` holds where the recurrence goes on. A
// stride may add to the remainders of the survey.
void find_roots(Roots *roots, Survey *survey, Partition partition, Term live, Term weight);
