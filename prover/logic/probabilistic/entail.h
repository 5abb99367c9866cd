// Entailment between formulas about one unknown sub-distribution.
//
// The solver takes each probability as an unknown real. Its model is either realised by a small
// distribution, or cut off by an inequality that holds in every state.
#pragma once

#include "base/bindings.h"
#include "logic/probabilistic/linear.h"

// What is known of the input distribution.
typedef struct {
    Context *context;
    Term assumed;    // of parameters and auxiliary variables
    Term pre;        // of the distribution
    Term support;    // holds almost surely, by one of the lemmas
    Steps lemmas;    // about measures
    Steps pointwise; // about pt[C]([φ])
    Terms features;  // preterms that no lemma reduces to probabilities, so that cuts must name them
    Terms convergent; // means that are known to converge; cuts may name those of the input
    Map bounded;      // measures that are known to lie between 0 and P(true)
} InputKnowledge;

InputKnowledge knowledge_new(Context *context, Term assumed, Term pre);

// A copy, so that what is added to it is not kept.
InputKnowledge knowledge_aside(const InputKnowledge *knowledge);

// Adds the lemma `combination ⋈ 0` if the solver proves it in every state of the support.
// `helps` are further clauses for that.
bool knowledge_integrate(InputKnowledge *knowledge, Combination combination, Kind relation,
                         Steps helps);

// With neither a proof nor a model, the search gave up.
typedef struct {
    Step proof;            // of `assumed and pre |- goal`
    const Bindings *model; // the solver's values, at which the goal seems to fail
    Bindings parameters;   // from the model
    Distribution input;    // has the model's probabilities
} Entailment;

// What is learnt on the way is added to the knowledge. Only states in `allowed` are used in the
// input; if that is not `true`, no proof is looked for.
Entailment entail(InputKnowledge *lasting, Term goal, Term allowed, unsigned effort);

// instances.c: adds the instances of the precondition's universal conjuncts that speak of the same
// thresholds and points as the measures in the lemmas or in the goal.
void instantiate_precondition(InputKnowledge *knowledge, Term goal);

// Integers that are worth a try for an existential formula about a command.
Terms witness_candidates(Term formula, Term command);

// order.c: a formula that holds at `parameters` and reads no state: the truth of the comparisons in
// `formula` that read none, and the order of the thresholds that one quantity is compared with.
Term parameter_order(Term formula, Bindings parameters);
