// Two games side by side: a bound on one preterm by another. docs/games.md has the method.
#pragma once

#include "base/context.h"
#include "proof/step.h"

// A command, with the indicators of the event that is compared and of an optional bad one.
typedef struct {
    Term command, event, bad;
} Game;

// That the first game's event is no more likely than the second's, but for the allowance and the
// chance of a bad event. At most one of the games has that. An event 0 stands for no game.
typedef struct {
    Term given;
    Game games[2];
    Term allowance; // reads no state
    bool explains;  // whether a failure leaves a note on where the games part
    Term coin; // optional: a variable that is to fall one way in the first game, and the other in
               // the second
} GameGoal;

// The goal as a clause about terms pt[C]([φ]), under `given`. NULL if it is not proved.
Step games_compare(Context *context, GameGoal goal);
