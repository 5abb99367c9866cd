// Concludes from facts: clauses `|- Φ` about probabilities, which cited theorems give.
//
// A preterm that two statements share is left as an unknown number, so a game that a lemma is about
// is not looked into again.
#pragma once

#include "logic/probabilistic/entail.h"

// The facts, and what they say of a game's output where the goal runs that game before theirs.
Steps facts_for_goal(Steps facts, Term goal);

// `assumed and pre |- goal`, or NULL. The facts are among the lemmas of the knowledge.
Step facts_entail(const InputKnowledge *known, Steps facts, Term goal, unsigned effort);

// What holds of every distribution holds of the command's output.
Step after_running(Term command, Step clause);
