// Comparisons of polynomials with 0 that remember how they follow from given ones. Steps are made
// only for those that end up in a lemma.
#pragma once

#include "solver/core/lemmas.h"
#include "solver/core/ring.h"

// How a fact follows.
typedef enum {
    FACT_GIVEN,   // it is assumed
    FACT_PINNED,  // an equation, from bounds on both sides
    FACT_SQUARE,  // a square is not negative
    FACT_PRODUCT, // of two facts
    FACT_SUM,     // of multiples of two facts
} FactOrigin;

// A multiple of a fact that is not a sum.
typedef struct {
    struct SignFact *fact;
    Vector multiplier;
} FactMultiple;

typedef LIST(FactMultiple) FactMultiples;

// `polynomial relation 0`, and how it follows.
typedef struct SignFact {
    Vector polynomial;
    Kind relation; // EQUAL, AT_LEAST or GREATER
    FactOrigin origin;
    struct SignFact *parts[2];
    Vector factors[2];         // of the parts of a sum; the first is the root of a square
    FactMultiples summands;    // of a sum, once they are needed
    struct SignFact *weakened; // of a strict one, once it is needed
    Term formula, gap;

    const void *collector;
} SignFact;

typedef LIST(SignFact *) SignFacts;

SignFact *fact_given(Vector polynomial, Kind relation);
SignFact *fact_pinned(SignFact *at_least, SignFact *at_most); // p >= 0 and -p >= 0 give p = 0
SignFact *fact_square(Vector root);
SignFact *fact_product(SignFact *a, SignFact *b); // of inequalities

// scale * fact + cofactor * equation. For an inequality, the scale is a positive constant.
SignFact *fact_sum(Vector scale, SignFact *fact, Vector cofactor, SignFact *equation);

bool fact_is_constant(const SignFact *fact);
bool fact_is_false(const SignFact *fact); // it is constant, and fails

// The lemma that the given facts behind this one imply it.
Step fact_lemma(Solver *solver, SignFact *fact);

// The lemma that the given facts cannot all hold, because these multiples add up to a false one.
Step facts_refutation(Solver *solver, FactMultiples multiples);
