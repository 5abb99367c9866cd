// The relation between two sides at the heads of their loops: guessed, and weakened until it holds.
//
// Each variable that a loop assigns has a stand-in. Most stand-ins are defined away, as another one
// or as a term in the number of the round, so that equal variables are equal terms.
#pragma once

#include "engines/games/pair.h"

// Guesses, from the strongest to the weakest. Past the last there is none.
typedef struct {
    Terms rungs;
    size_t fallen;
} Ladder;

// A variable that a loop assigns.
typedef struct {
    size_t side;
    Term variable, stand_in;
    bool is_live;
    Ladder definitions; // in the number of the round, and earlier stand-ins
} Varying;

// A formula about stand-ins.
typedef struct {
    Ladder formulas;
    Term arrays[2]; // optional: it is left out while one of these is the same as another array
    bool is_extra;  // the games do not part where only this fails
} Conjecture;

typedef struct {
    GameSide entries[2];
    Term number; // of the rounds so far
    Term limit;  // of that number, or NULL if none is known
    LIST(Varying) varyings;
    LIST(Conjecture) conjectures;
    Bindings typical;
    GameDraws drawn; // the fixed draws, and stand-ins that hold one from the last round
} Relation;

// guesses.c: for the first side's loop, and with `both` for the second's too.
Relation relation_guess(const Pair *pair, bool both);
// The most rounds that a side's loop seems to take, or NULL.
Term rounds_ahead(const Pair *pair, size_t side);

Term ladder_rung(Ladder ladder); // or NULL

// The sides and the formula, in the stand-ins that are not defined away.
GameSide relation_side(const Relation *relation, size_t side);
Term relation_formula(const Relation *relation);

// With the values that two sides have for the stand-ins.
Term relation_read(const Relation *relation, const GameSide *sides, Term term);

// How a pair of states satisfies the relation.
typedef struct {
    Bindings values; // of the number and the free stand-ins
    Move moves[2];   // to the relation's sides at those values
    Steps proofs;    // of its formula there
} RelationFit;

// Which guesses give way to the next where they fail.
typedef enum {
    WEAKEN_NONE,
    WEAKEN_EXTRAS, // and those only if all others hold
    WEAKEN_ALL,
} Weakening;

// Whether a pair satisfies the relation.
typedef enum {
    FIT_HOLDS,
    FIT_WEAKENED, // it did not, and the relation has changed
    FIT_FAILS,
} FitOutcome;

// After so many rounds.
FitOutcome relation_fit(Relation *relation, const Pair *pair, Term number, Weakening weakening,
                        RelationFit *fit);

// A bound on an amount, in the number of the round and what no round changes; or NULL. Adds that
// each count in it grows no faster than the loop writes.
Term relation_bound(Relation *relation, const Pair *pair, Term amount);

// The condition with each array as it was at the entry, which is right of the cells that are yet to
// be written. NULL if it reads anything else that the rounds change.
Term relation_foretold(const Relation *relation, Term condition);
