// Arithmetic on numbers in normal form.
//
// A polynomial is 0, a monomial, or an ADD of monomials in order, the constant first. A monomial is
// a number, a product, or MULTIPLY(number, product). A product is an atom or a MULTIPLY of atoms in
// order. So two polynomials over the same atoms are equal exactly when they are the same term.
#pragma once

#include "term.h"

// A view of the arguments of `*term` if it is of that kind, else of the term alone.
typedef struct {
    const Term *items;
    size_t count;
} Parts;
Parts parts_of(const Term *term, Kind kind);

// The parts of all the terms, after the unit of that kind.
Terms flattened(Kind kind, size_t count, const Term *terms);

Term monomial_coefficient(Term monomial);
Term monomial_product(Term monomial); // 1 for a number
Term polynomial_constant(Term polynomial);
Term polynomial_without_constant(Term polynomial);

// An atom c^e, with a literal c other than 0.
bool is_exponential(Term atom);

Term polynomial_sum(size_t count, const Term *summands); // of polynomials
Term polynomial_collect(Terms *summands);                // the same; empties the list
Term polynomial_plus(Term a, Term b);
Term polynomial_minus(Term a, Term b);
Term polynomial_times(Term a, Term b);

// The positive number that leaves the coefficients, but for the constant, as coprime integers.
Term polynomial_content(Term polynomial);
bool polynomial_leads_negative(Term polynomial); // again but for the constant

int compare_ids(const void *a, const void *b);
