// One game in progress: a point, and a term for each variable.
//
// Samplings are lazy. A uniform one leaves an open draw, a variable that the side's value sums
// over, until something needs it. So draws can be matched in any order, and carried across a loop.
#pragma once

#include "engines/games/points.h"
#include "tactics/sums/facts.h"

// A variable that is uniform in a range. No range reads an open draw, and none is empty.
typedef struct {
    Term index, low, high;
    Term target; // the program variable that it was drawn into
} GameDraw;

typedef LIST(GameDraw) GameDraws;

// Sides share their lists, and never change them.
typedef struct {
    GamePoint *point;
    Terms values;    // by the slots of the graph
    GameDraws draws; // the open ones, outermost first
    size_t carried;  // so many of them stay open while the present loop lasts
} GameSide;

// A side, and the proof under the facts that it has the value of an earlier one.
typedef struct {
    GameSide side;
    Step proof; // NULL if the two have one normal form
} Move;

Term draw_size(GameDraw draw);

GameSide side_at_entry(const Course *course);
Term side_read(GameSide side, Term term);   // with the values put in
Term side_weight(GameSide side);            // of each term of the sums
Term side_sum(GameSide side, size_t depth); // over the draws from that one on
Term side_value(GameSide side);
GameSide side_assign(GameSide side, Term variable, Term value);

// The position of the innermost open draw that the term reads, or SIZE_MAX.
size_t side_needs(GameSide side, Term term);

// Without its outermost draw, whose index takes that value.
GameSide side_drawn(GameSide side, Term value);

// A step that holds in every state, at this side's. `uses` show its hypothesis there.
Step side_instance(Facts *facts, GameSide side, Step general, Steps uses);

// As far as no decision is needed. It stops at each loop.
Move side_advance(Facts *facts, GameSide side);
// `guard` shows the guard, or its denial.
Move side_branch(Facts *facts, GameSide side, bool taken, Step guard);
// Past a loop that surely ends, and assigns nothing that the rest reads. Fails without a proof.
Move side_pass_loop(Facts *facts, GameSide side);
// Makes a draw the outermost one.
Move side_raise(Facts *facts, GameSide side, size_t position);
// With other values, which `equal` show to be the same where their normal forms differ.
Move side_restate(Facts *facts, GameSide side, Terms values, Steps equal);

// For a sampling from a list: that the value is the sum of those of the outcomes, by their weights.
GameSide side_outcome(GameSide side, size_t outcome);
Step side_mean(Facts *facts, GameSide side);
