// A loop is bounded by a potential: 1 where a threat is real or a census fails, and elsewhere the
// risks of the rounds to come plus that of what follows the loop.
#pragma once

#include "engines/risks/tree.h"

LoopBound loop_by_potential;

// What the potential is made of. None of it is proved.
typedef struct {
    Term invariant, threatened;
    Terms censuses;
    Term risk; // of one round; NULL if it is not found
               // If a round starts with its sampling: that, and what it is charged for.
    Draw draw;
    Pieces pieces;
} LoopRisks;

LoopRisks loop_risks(RiskSearch *search, Point entry, Term loop, Term post);
