// Conjunctions of bounds on polynomials, in which each product of atoms is one unknown.
//
// Nothing here is proved: what it finds is a candidate until the solver has confirmed it.
#pragma once

#include "algebra/interval.h"
#include "algebra/polynomial.h"
#include "base/budget.h"

// `direction` has coprime whole coefficients, the last one positive, and no constant. An end is a
// number, or NULL if there is none.
typedef struct {
    Term direction, low, high;
} Range;

// A conjunction of ranges. It starts with its list, so it may be SCOPED.
typedef struct {
    LIST(Range) list; // no two with one direction
    bool empty;
} Ranges;

// The ends of an integer direction are rounded inwards.
Range range_along(Term direction, Interval ends);

// low <= polynomial <= high. The direction is NULL if the polynomial is a constant.
Range range_make(Polynomial polynomial, Term low, Term high);

// What a formula in normal form says, if it is a comparison other than `!=`. A strict comparison of
// reals is weakened. Otherwise the direction is NULL.
Range range_of_literal(Term literal);

bool range_is_point(Range range);
bool range_within(Range inner, Range outer);
Range range_hull(Range a, Range b);

// The term of the variable's sort that a point range gives for it, or NULL.
Term range_solved(Range point, Term variable);

// One equality, or a comparison for each end, in normal form.
void range_formulas(Range range, Terms *formulas);

Ranges ranges_copy(Ranges ranges);
void ranges_add(Ranges *ranges, Range range);
void ranges_require(Ranges *ranges, Polynomial polynomial, Term low, Term high);

// What is listed for the direction.
Range ranges_listed(Ranges ranges, Term direction);

// Projects away each product that holds the part.
void ranges_forget(Ranges *ranges, Term part);
