// Small sets of samples, with proofs of their sizes.
#pragma once

#include "engines/risks/draws.h"
#include "engines/risks/threats.h"

// The samples that satisfy a formula.
typedef struct {
    Term formula, size;
    // Optional: a bound on a count of cells, `forall …. sum[…]([…]) <= …`, that has to hold at the
    // site. It is the only hypothesis of the proof, besides what is known there.
    Term census;
    Step proof; // that the sum of [formula] is at most the size
} Piece;

typedef LIST(Piece) Pieces;

bool is_census(Term formula);
Piece piece_of_census(Term census, Draw draw);     // without a proof, unless it is over that range
void include_census(Terms *censuses, Piece piece); // if it rests on a new one

// A small set that holds each sample at which the threat is real. Its size is steady. The proof is
// NULL if none is found.
Piece piece_for(const Site *site, Draw draw, Threat threat);

Terms indicators_of(Pieces pieces);
Term outside_of(Pieces pieces); // that the sample is in none
Term size_of(Pieces pieces);    // all together
bool pieces_cover(Context *context, Term given, Pieces pieces, Threat threat);
