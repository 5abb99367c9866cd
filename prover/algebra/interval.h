// Intervals of literals, and those to which a formula confines its integer variables.
#pragma once

#include "term.h"

// Both ends belong to it. An end is NULL where there is no bound.
typedef struct {
    Term low, high;
} Interval;

Interval interval_hull(Interval a, Interval b);
Interval interval_meet(Interval a, Interval b);
Interval interval_sum(Interval a, Interval b);
Interval interval_scaled(Interval a, Term factor); // which is not 0
bool interval_is_empty(Interval a);
bool interval_within(Interval inner, Interval outer);

// `true` or `false` if that is how every number in it compares with 0; else NULL.
Term interval_compared(Kind comparison, Interval a);

// Where the value of a number lies, if `of_argument` tells that of its arguments. Most operations
// need both ends of each.
typedef Interval IntervalOf(void *context, Term number);
Interval interval_of_operation(Term number, IntervalOf *of_argument, void *context);

// One for each of the variables, which may be bound ones. It has each value that the variable takes
// where the formula holds. The caller releases them.
Interval *intervals_where(Term formula, Terms variables);
