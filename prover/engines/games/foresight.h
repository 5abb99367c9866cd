// Guesses about what two games will do. Nothing here is proved.
#pragma once

#include "engines/games/pair.h"

enum { TYPICAL_COUNT = 3 }; // of rounds, and of whatever else is small against a range

// Values of the parameters of two games in an ordinary run.
Bindings typical_parameters(const Game *games);

// Whether a condition on the draws, or else its denial, holds in a clear minority of ordinary runs.
// Returns that one, or NULL.
Term rare_case(const Pair *pair, Term condition);

bool reads_plainly(Term term, Term variable); // other than through a function or a table

// One likely run of a side, which takes each loop once.
typedef struct {
    GameSide side;   // where it has come to; its point is the first one still
    GameDraws draws; // the open ones that are not carried, and then those to come
    Terms seen;      // the values that it has held, and the conditions that it has met
} Sketch;

// To the end of the game.
Sketch sketch_rest(const Pair *pair, GameSide side);
// Through one round of the loop at which the side stands.
Sketch sketch_round(const Pair *pair, GameSide side);

// A draw of each side, which are meant to make two terms equal.
typedef struct {
    GameDraw draws[2];
    Term terms[2];
    bool reads_future; // some other draw in the terms is yet to come
} Link;

// For an open draw. The draws have no index if it should be averaged alone.
Link link_for(const Pair *pair, size_t side, size_t position);
