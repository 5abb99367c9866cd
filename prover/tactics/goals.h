// The goals that engines work on, and how an engine has a sub-goal solved.
//
// Which engines there are, and their order, is known only above them. So a sub-goal goes back
// through the context. Each function returns NULL if it finds no derivation, unless it says more.
#pragma once

#include "base/strategy.h"
#include "proof/step.h"

// Asks for the expected value of `post` after a command, or for a bound on it.
typedef struct {
    Term given, command, post;
    Kind relation; // what the caller needs; a step with EQUAL is always welcome
    // Optional: a bound that would be good enough, so that a strategy knows how precise to be. A
    // strategy that misses it still returns the best step it has.
    Term wanted;
    unsigned effort; // 0, 1 or 2: a theorem is tried again with more, until its time is up
} PretermGoal;

// Returns NULL, or a step `G |- pt[command](post) ⋈ g` with a g of its own choice. G follows from
// `given`, and g reads no table.
typedef Step PretermStrategy(Context *context, PretermGoal goal);

// Keeps the more useful step in `best`; each may be NULL. True if nothing better is needed.
bool preterm_offer(Context *context, PretermGoal goal, Step *best, Step step);

// The same, as what came of the strategy that returned the step.
StrategyOutcome preterm_outcome(Context *context, PretermGoal goal, Step *best, Step step);

// A triple of PHL_d.
typedef struct {
    Term pre, command, post;
} Triple;

// What holds whenever a loop tests its guard.
typedef struct {
    Term formula; // follows from the entry condition; `true` at worst
    Step keeps;   // {formula and B} C {formula}
} Invariant;

// Called as `context->subgoals->preterm(context, goal)`. logic/strategies.c fills it in.
struct Subgoals {
    PretermStrategy *preterm;     // by every strategy
    PretermStrategy *calculation; // only statement by statement
    PretermStrategy *chernoff;    // the same, with Chernoff's bound as the only method for loops
    Step (*triple)(Context *context, Triple triple, unsigned effort);
    // {pre} command {post}, with a post of its own choice. Never NULL.
    Step (*forward)(Context *context, Term pre, Term command);
    Invariant (*invariant)(Context *context, Term entry, Term loop);
};
