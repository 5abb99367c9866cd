// Means after a command, from pt steps by the rule `mean`.
#pragma once

#include "logic/probabilistic/estimate.h"

// `meet_demand` for pt[C](E(e)). It also shows that the mean converges.
void meet_mean_demand(InputKnowledge *knowledge, Estimates *estimates, Demand demand,
                      unsigned effort);

// Adds the closed forms of the sums with which the requirement compares a mean.
void close_sums_beside_means(InputKnowledge *knowledge, Requirement requirement);

// Learns what it can of each mean whose convergence the goal speaks of, or that is of the input.
void learn_convergence(InputKnowledge *knowledge, Estimates *estimates, Term goal, unsigned effort);
