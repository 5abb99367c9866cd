// Lemmas about sums and products, derived from the rules `range`, `sum`, `reindex` and `induction`.
//
// "Sum" stands for both, unless a comment says otherwise. Each is closed and in normal form. A
// lemma whose proof needs the solver is NULL if that fails.
#pragma once

#include "solver/core/lemmas.h"

// A variable for the index, which the term does not hold.
Term index_for(Solver *solver, Term term);
Term summand_at(Term sum, Term index);
Term sum_over(Term sum, Term low, Term high);          // the same summand
Term with_summand(Term sum, Term index, Term summand); // the same range
Term length_of(Term sum);                              // negative for some empty ranges

Step lemma_empty(Term sum);
Step lemma_single(Term sum);
Step lemma_split(Term sum, Term start); // where the second part starts

// Σ coefficient * sum + each * length ⋈ 0, for sums over one range, which are no products.
typedef struct {
    Multiples sums;
    Term each;
    Kind relation; // EQUAL or AT_LEAST
} Summation;

Term summation_formula(Summation summation);
// That follows from the same for the summands, at each index.
Step lemma_summation(Solver *solver, Summation summation);

// What holds of all factors holds of the products: `shape` is a formula in `holes`, which
// multiplication preserves and which holds of 1. The products have one range.
Step lemma_multiplied(Solver *solver, Term shape, Terms holes, Terms products);
// A product of equal factors is a power.
Step lemma_power(Solver *solver, Term product);

// The rest are for sums alone. This one is `usual` at each index but `point`.
Step lemma_exception(Solver *solver, Term sum, Term index, Term usual, Term point);
// Its closed form, if the summand is a polynomial in the index.
Step lemma_polynomial(Term sum, Term index);
// Sums over the values of `image` instead, which is the index or its negative, plus a constant.
Step lemma_reindexed(Term sum, Term index, Term image);
