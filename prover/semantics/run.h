// The exact meaning of commands: from a distribution of states to a distribution of states.
#pragma once

#include "algebra/interval.h"
#include "semantics/value.h"

// A command, the input to run it on, and the limits of the run.
typedef struct {
    Term command;
    Bindings parameters;
    Distribution input;
    // Optional: the output keeps only the program variables that this term reads, inside P(…) too.
    Term observed;
    size_t budget; // of work: about one unit for each state that passes one command
    size_t rounds; // optional: a state that a loop first reaches after more is cut off
} Experiment;

// The input's mass is that of `output`, `unresolved` and `lost` together.
typedef struct {
    Distribution output; // equal states are merged
    Term unresolved;     // of runs that were cut off, and may end anywhere or never
    Term lost;           // of runs that surely never end, or meet an empty range or bad weights
    Term invalid;        // a sampling whose weights are no distribution, or NULL
} RunOutcome;

// A loop that reaches few states is solved exactly, even if it has no bound on its rounds.
// If any weights that read no state are invalid, nothing is run and all mass is unresolved.
RunOutcome run_command(Experiment experiment);

// Bounds on the value of a number after the run, such as P(X = 1) or P(a) - 2 * P(b). They are
// equal if nothing is unresolved, and both NULL if there are none.
Interval outcome_interval(Context *context, Term number, Bindings parameters, RunOutcome outcome);

// `true` or `false` if the PHL formula has that value wherever the unresolved mass goes; else NULL.
Term outcome_truth(Context *context, Term formula, Bindings parameters, RunOutcome outcome);
