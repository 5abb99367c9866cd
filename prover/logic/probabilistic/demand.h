// What must be known of each preterm for a formula to follow.
#pragma once

#include "logic/probabilistic/linear.h"

// `gap >= 0`, `gap > 0` or `gap = 0`.
typedef struct {
    Term gap;
    Kind relation;
} Requirement;

typedef LIST(Requirement) Requirements;

// The comparisons of a formula that read a measure, each in the sense that helps the formula.
Requirements requirements_of(Term formula);

// Asks for the value of a measure, or for a bound from one side.
typedef struct {
    Term measure;
    Kind relation;
    Term wanted; // optional
} Demand;

typedef LIST(Demand) Demands;

// `assumed` helps to find the signs of coefficients.
Demands demands_of(Context *context, Term assumed, Term formula);
