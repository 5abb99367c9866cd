// What the modules on bit operators share. Each lemma is false if it adds nothing.
#pragma once

#include "solver/core/lemmas.h"
#include "solver/words/words.h"

// bits.c
bool offer_about(Solver *solver, Term owner, Step lemma); // defines it, if the model violates it
bool list_operand_values(Solver *solver, Term atom);      // of those that have few
// The atom, which is `a xor b` or `a & b`, above and below bit n.
bool split_bitwise(Solver *solver, Term atom, Term a, Term b, Term n);

// words.c: with the ranges that the search has assumed.
Words *solver_words(Solver *solver, Term term, Grain grain);
bool lemma_word(Solver *solver, Term owner, Term number); // the number equals its normal form
