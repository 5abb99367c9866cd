// Inside prover/semantics: what running a command on a distribution is made of.
#pragma once

#include "base/budget.h"
#include "program/graph.h"
#include "semantics/evaluator.h"

// A state, and its probability.
typedef struct {
    Term *values; // for each variable; NULL for a dead one
    mpq_t weight;
} Point;

// Weighted states, no two equal, in order of arrival. A zeroed Mixture is empty.
typedef struct {
    LIST(Point *) points;
    Map by_hash;
} Mixture;

// Mass that reaches no state.
typedef struct {
    mpq_t lost, unresolved;
} Leak;

// The variables of a command, and the limits on running it.
typedef struct {
    Graph graph;
    Evaluator evaluator;
    Budget budget;
    size_t rounds;
    bool cut_at_rounds; // more rounds would resolve more
} Interpreter;

size_t weight_cost(mpq_srcptr weight);
Term machine_value(Interpreter *machine, Term term, const Term *state);

// Returns the position of the state. Only what is live `at` a vertex is kept, if one is given.
size_t mixture_add(const Interpreter *machine, Mixture *mixture, const Term *state,
                   const Vertex *at, mpq_srcptr weight);
void mixture_release(Mixture *mixture);

// Each of these releases `input`.
Mixture machine_run(Interpreter *machine, const Vertex *block, Mixture input, Leak *leak);
Mixture machine_run_loop(Interpreter *machine, const Vertex *loop, Mixture input, Leak *leak);
