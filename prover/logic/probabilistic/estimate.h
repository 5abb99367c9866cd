// Meets demands with pt steps, and turns those into lemmas about the input distribution.
#pragma once

#include "logic/probabilistic/demand.h"
#include "logic/probabilistic/entail.h"

// `step` is about pt[C]([φ]) for the measure pt[C](P(φ)), and about pt[C](e) for pt[C](E(e)).
typedef struct {
    Term measure;
    Step step;
    Term simplified; // the step's bound, on the support
    Term mean;       // optional: its expected value, in probabilities of the input
} Estimate;

typedef LIST(Estimate) Estimates;

// The steps that are found for one demand: an exact one, or bounds. Those among `known` that are
// exact or good enough spare the search. There are none for a mean of what may be negative.
Steps find_preterms(Context *context, Term given, Demand demand, Estimates known, unsigned effort);

// The function of the state whose expected value is the measure, or NULL if it is not known.
Term exact_integrand(Estimates estimates, Term measure);

// The support with what is assumed; and that with the theorem's `where`.
Term support_of(const InputKnowledge *knowledge);
Term start_states(const InputKnowledge *knowledge);

// Both add to the estimates and to the knowledge. The first is for a probability.
void add_estimate(InputKnowledge *knowledge, Estimates *estimates, Term measure, Step step);
void meet_demand(InputKnowledge *knowledge, Estimates *estimates, Demand demand, unsigned effort);

// The same, only from each event that the precondition measures. False if that adds nothing.
bool meet_demand_on_events(InputKnowledge *knowledge, Demand demand, unsigned effort);

// Where the lemmas leave a preterm open, tries the requirement itself in every state.
void try_pointwise(InputKnowledge *knowledge, Estimates estimates, Requirement requirement,
                   unsigned effort);

// counting.c: tries each requirement with the model's values for the probabilities, so that only
// sums are left in it. Returns whether the knowledge has gained a lemma.
bool learn_about_sums(InputKnowledge *knowledge, Estimates estimates, Requirements requirements,
                      Bindings model, unsigned effort);

// refine.c: for each preterm whose present range holds values that meet the requirement and values
// that do not, a demand that would leave only the former. A guess: the others are taken at mid
// range.
Demands refined_demands(Estimates estimates, Requirement requirement);
