// What is paid for the runs on which two games part: a bound on their probability.
#pragma once

#include "tactics/sums/sum.h"

// An amount that is due where all the conditions hold. It is not negative, and it may hold counts:
// sums of a condition on the cells of an array.
typedef struct {
    Terms conditions;
    Term amount;
} Risk;

typedef LIST(Risk) Charge;

#define NO_CHARGE ((Charge){0})

Charge charge_of(Term amount);
Term charge_total(Charge charge);
Charge charge_where(Term condition, Charge charge);
Charge charge_scaled(Term factor, Charge charge);
Charge charge_sum(Charge a, Charge b);
Charge charge_hull(Charge a, Charge b); // meant to be at least each of them

// `sum <= bound`
typedef struct {
    Term bound; // NULL if none is found
    Step proof;
} CountBound;

// For a sum of a condition. The bound counts only the cells of array variables, each at its own
// index. `typical` are values near which it should be tight.
CountBound count_bound(Facts *facts, Term term, Bindings typical);

// For each sum in the term: that it is not negative, and for a count its bound.
Steps count_lemmas(Facts *facts, Term term, Bindings typical);

// The amount with its other sums closed. There is no proof if that changes nothing.
CountBound closed_but_for_counts(Facts *facts, Term amount);
