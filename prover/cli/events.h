// Preterms as people write them: sums of multiples of probabilities.
#pragma once

#include "cli/request.h"

// weight * P(event). A weight that reads the state is averaged over the event instead.
typedef struct {
    Term event, weight;
} WeightedEvent;

// The sum of its items.
typedef LIST(WeightedEvent) Expectation;

// Adds up equal events, and leaves out impossible ones.
void expectation_add(Context *context, Expectation *sum, Term event, Term weight);

// Between functions of the state and their expected values. The events exclude each other.
Expectation expectation_of(Context *context, Term function);
Term expectation_function(Expectation sum);

// For printing only: E[…] stands for the expected value of a weight that reads the state.
Term expectation_term(Expectation sum);

// The expected value of `function` after the loop, from any state. NULL if it is not found.
Term loop_closed_form(Context *context, Term loop, Term function);
