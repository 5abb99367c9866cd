// Comparisons of polynomials with 0 that remember how they follow from given ones. Steps are made
// only for those that end up in a lemma.
#pragma once

#include "solver/lemmas.h"
#include "solver/nonlinear/ring.h"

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
    struct Fact *fact;
    Vector multiplier;
} Summand;

typedef LIST(Summand) Summands;

// `polynomial relation 0`, and how it follows.
typedef struct Fact {
    Vector polynomial;
    Kind relation; // EQUAL, AT_LEAST or GREATER
    FactOrigin origin;
    struct Fact *parts[2];
    Vector factors[2];     // of the parts of a sum; the first is the root of a square
    Summands summands;     // of a sum, once they are needed
    struct Fact *weakened; // of a strict one, once it is needed
    Term formula, gap;

    const void *collector;
} Fact;

typedef LIST(Fact *) Facts;

Fact *fact_given(Vector polynomial, Kind relation);
Fact *fact_pinned(Fact *at_least, Fact *at_most); // p >= 0 and -p >= 0 give p = 0
Fact *fact_square(Vector root);
Fact *fact_product(Fact *a, Fact *b); // of inequalities

// scale * fact + cofactor * equation. For an inequality, the scale is a positive constant.
Fact *fact_sum(Vector scale, Fact *fact, Vector cofactor, Fact *equation);

bool fact_is_constant(const Fact *fact);
bool fact_is_false(const Fact *fact); // it is constant, and fails

// The lemma that the given facts behind this one imply it.
Step fact_lemma(Solver *solver, Fact *fact);

// The lemma that the given facts cannot all hold, because these multiples add up to a false one.
Step facts_refutation(Solver *solver, Summands multiples);
