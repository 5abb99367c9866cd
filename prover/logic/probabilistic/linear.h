// Linear combinations of probabilities, and the step from every state to the expected value.
//
// A measure is P(φ) or pt[C](P(φ)), and a mean is E(e) or pt[C](E(e)), in normal form. A
// combination may hold means of the input beside measures.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// The sum of the products of coefficients and measures.
typedef struct {
    Terms coefficients, measures;
} Combination;

Term total_mass(void); // P(true)
bool is_measure(Term term);
bool is_mean(Term term);
Term convergence_of(Term mean); // the formula that says so

// Those in a term that read no bound variable, in order of first occurrence.
Terms measures_of(Term term);
Terms means_of(Term term);
Terms means_said_to_converge(Term term); // by any part of it

// The function of the state whose expected value the measure is.
Term integrand_of(Term measure);

// What holds of a distribution when `term` holds of the command's output. `command` is optional.
Term before_command(Term command, Term term);

void combination_add(Combination *combination, Term coefficient, Term measure);

// False if the number is not linear in its measures. A constant c counts as c * P(true).
bool combination_of(Term number, Combination *combination);

Term combination_pointwise(Combination combination);

// `given, P(not support) = 0 |- combination ⋈ 0`, for = or >=. `pointwise` are the clauses from
// which the checker sees the same of the integrands.
Step expectation_step(Term given, Term support, Combination combination, Kind relation,
                      Steps pointwise);

// The same for `converges(number)`, where the combination bounds the size of the number.
Step domination_step(Term given, Term support, Term number, Combination bound, Steps pointwise);
