// Inside prover/semantics: what running a command on a distribution is made of.
#pragma once

#include "base/budget.h"
#include "semantics/evaluator.h"

// A command, and the variables whose values can still matter around it.
typedef struct Instruction {
    Term command;
    LIST(struct Instruction) parts; // of a sequence, an `if` or a loop
    bool *live_after;               // for each variable
    bool *live_at_guard;            // of a loop
    bool matters;                   // it can change a live variable, or fail to end
} Instruction;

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
    Terms variables;
    Map slots;
    Evaluator evaluator;
    Budget budget;
    size_t rounds;
    bool cut_at_rounds; // more rounds would resolve more
} Machine;

// Adds to the variables, and finds where each is live if `observed` (optional) is read at the end.
Instruction machine_load(Machine *machine, Term command, Term observed);
void machine_unload(Machine *machine, Instruction *program);

size_t weight_cost(mpq_srcptr weight);
Term machine_value(Machine *machine, Term term, const Term *state);

// Returns the position of the state. `live` is optional.
size_t mixture_add(const Machine *machine, Mixture *mixture, const Term *state, const bool *live,
                   mpq_srcptr weight);
void mixture_release(Mixture *mixture);

// Each of these releases `input`.
Mixture machine_run(Machine *machine, const Instruction *instruction, Mixture input, Leak *leak);
Mixture machine_run_loop(Machine *machine, const Instruction *loop, Mixture input, Leak *leak);
