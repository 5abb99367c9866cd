// Inputs and random choices for trial runs. The same calls always give the same values.
#pragma once

#include "semantics/evaluator.h"

// A source of states that satisfy `condition`.
typedef struct {
    Context *context;
    uint64_t seed;
    Term condition;
    Terms constants;        // integers of the program and its assertions, which are worth hitting
    Terms free, conditions; // the variables that are drawn, each with what it must keep true
    Bindings defined;       // the other variables, as terms in those
    Bindings current;       // satisfies the condition, unless `barren`
    size_t jumps;           // to models of the solver, so far
    bool barren;
    bool tame; // values stay small, so that runs stay short
} Sampler;

// For inputs that satisfy `where` and `pre`. `scope` holds all the variables and constants.
Sampler sampler_new(Context *context, Term pre, Terms scope);

// Both return a new list. The first draws every variable again, and the second only one.
Bindings sampler_next(Sampler *sampler);
Bindings sampler_nearby(Sampler *sampler, Bindings input);

size_t sampler_below(Sampler *sampler, size_t bound);

// A choice for a Tracer. Each `style` is one habit for each sampling: 0 always takes the lowest, 1
// the highest, and 2 any.
Term sampler_choice(Sampler *sampler, size_t style, Term sampling, Term low, Term high);
