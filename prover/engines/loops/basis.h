// The functions of which a closed form is a linear combination.
#pragma once

#include "engines/loops/roots.h"

// factor * base^exponent on one piece, and 0 elsewhere. The power is optional.
typedef struct {
    size_t piece;
    Term factor;
    Fraction base;
    Term exponent;
    Term assumption; // on the base, without which the shape would be another
    // The equation of a loop can have many solutions, and the preterm is the least. It is found by
    // doing without the functions that grow most towards infinity.
    unsigned growth;
} Shape;

// A closed form has one coefficient for each.
typedef LIST(Shape) Basis;

// The products of at most `degree` of the variables, by rising degree.
Terms monomials_up_to(Terms variables, unsigned degree);

// The products of powers in the term that depend on carried variables, after the number 1.
Terms weights_in(const Loop *loop, Term term);

// Each weight, and the power of each root, times each monomial. Sorted by growth.
Basis basis_new(Survey *survey, Partition partition, Terms weights, Roots roots, unsigned degree);

// Whether its power is of a literal, and has a large literal in its exponent.
bool shape_is_long(Shape shape);

Term shape_for_fitting(Survey *survey, Shape shape); // only `sample_value` understands it
Term shape_term(Survey *survey, Shape shape, Fraction coefficient);
