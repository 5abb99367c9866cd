// Proves or refutes the parts of a postcondition of PHL, one by one.
#pragma once

#include "logic/probabilistic/advice.h"

// The proof of one triple of PHL, as far as it has come.
typedef struct {
    Context *context;
    Term command; // the theorem's, as it stands in preterms; NULL if it is only `skip`
    Steps facts;  // see facts.h
    unsigned effort;
    bool guessing; // the part being tried need not hold, so it is not refuted
    const Counterexample *counterexample; // once one is confirmed
    Steps evidence;                       // for the counterexample
    LIST(Sighting) sightings;             // of the values for `?`
    Map settings;                         // from what is assumed to a Setting
    Map proofs;                           // from what is assumed and a part to its step
    Map variables;                        // from a `forall` to the variable that stands for its own
} TripleProof;

// `pre |- before_command(command, formula)`, or NULL.
Step conclude(TripleProof *attempt, Term formula);

// The value that a number has after the command for some input that the precondition allows.
Term some_value(TripleProof *attempt, Term number);

// A short literal that the number is shown to stand in that relation to after the command, or NULL.
Term best_bound(TripleProof *attempt, Term number, Kind relation);
