// Two sides, and the search for a bound on the value of the first by that of the second.
#pragma once

#include "base/budget.h"
#include "engines/games/charge.h"
#include "engines/games/side.h"

typedef struct Lockstep Lockstep; // rounds.c
typedef struct Parting Parting;   // parting.h

// One search for a proof.
typedef struct {
    Context *context;
    bool may_charge; // for a rare branch on which the games part; otherwise they must never part
    Budget pairs;
    const Lockstep *weakened; // its relation has changed, so all work within it is abandoned
    Term coin;                // as in the goal
    Parting *parting;
    Terms counts[2]; // of each game, that a charge has held; later relations keep track of them
} Hop;

// Asks for `facts |- first value <= second value + reserve + a charge`.
typedef struct {
    Hop *hop;
    Facts *facts;
    GameSide sides[2];
    Term reserve;      // what later rounds may be charged
    Step reserve_sign; // that it is not negative; optional if it is a literal
    Lockstep *round;   // of the innermost loop that is being related, or NULL
    GameDraws drawn;   // those that are no longer open
    Bindings typical;  // values of the auxiliary variables in an ordinary run
    unsigned rarity;   // the rare branches on the way here
    unsigned unrolled; // the rounds that one side has gone ahead on the way here
} Pair;

// The answer for a pair.
typedef struct {
    Charge charge;
    Step proof; // NULL for a failure
} Gap;

#define NO_GAP ((Gap){0})

typedef Gap Relating(Pair pair);

Term pair_claim(Pair pair, Charge charge);

// That the claim follows from the lemmas and the ranges of the preterms.
Gap pair_conclude(Pair pair, Charge charge, Steps lemmas);

// The same gap with a greater charge.
Gap pair_overcharge(Pair pair, Gap gap, Charge charge);

// After a move of each side, and from the gap there to that before. A zeroed move is none.
Pair pair_moved(Pair pair, Move first, Move second);
Gap pair_moved_back(Pair pair, Move first, Move second, Gap gap);
Gap pair_after(Pair pair, Move first, Move second, Relating *go_on);
Gap pair_after_one(Pair pair, size_t side, Move move, Relating *go_on);

Pair pair_assuming(Pair pair, Term formula);

// Puts together the gaps where a condition holds and where it does not.
Gap pair_join(Pair pair, Term condition, Gap yes, Gap no, Charge charge);
Gap pair_join_rare(Pair pair, Term rare, Gap yes, Gap no); // the first is due only in its case
