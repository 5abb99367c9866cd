// Valid clauses about powers, derived from the checker's facts.
#pragma once

#include "proof/rules.h"

Term power_of(Term base, Term exponent);

// A clause with one alternative. Hypotheses that are literally true are left out.
Claim law(Terms hypotheses, Term conclusion);
Term law_conclusion(Step step);

// From a clause that concludes a = b, the same for factor * a = factor * b. `hole` is a real
// variable that occurs in none of them.
Step law_times(Step equation, Term factor, Term hole);

// base^(m + n) = base^m * base^n, if base != 0, or else if m >= 0 and n >= 0.
Step law_of_sum(Term base, Term m, Term n, bool nonzero_base);

// (base^m)^n = base^(m * n)
Step law_of_power(Term base, Term m, Term n);

// If low <= high, then base^low <= base^high for a base >= 1, and the reverse for 0 < base <= 1.
// The strict law has < for each <=.
Step law_of_order(Term base, Term low, Term high, bool rising, bool strict);

// The comparison that `order` concludes, times a positive `size`.
Step law_of_scaled_order(Step order, Term size);

// x^n * (1 + n * (1 - x)) <= 1, if x > 0.
Step law_of_reverse_bernoulli(Term x, Term n);

// t > 0 and t^q = b^p, for the root t = b^(p/q).
Step law_of_root(Term root);

// low <= root <= high, for its enclosure. NULL if it has none.
Step law_of_root_enclosure(Term root);

// A number whose size is beyond 10^magnitude or 10^-magnitude is only bounded by about that.
typedef struct {
    size_t digits;
    long magnitude;
} DecimalPrecision;

// low <= product <= high, for a product of powers whose bases are
// positive literals and whose exponents are literals. An astronomical one has only a lower bound.
// `variable` gives distinct real variables that occur in no term.
typedef struct {
    Term (*variable)(void *data, size_t index);
    void *data;
} Variables;

Step law_of_enclosure(Terms powers, DecimalPrecision precision, Variables variables);
