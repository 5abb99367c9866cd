// What the parts of the normal form of words share. All of them run in a workspace.
#pragma once

#include "algebra/formulas.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/workspace.h"
#include "proof/rules.h"
#include "solver/words/words.h"

struct Words {
    Context *context;
    Term given;
    Terms unknowns;
    Grain grain;
    Map ranges, normals, combined, expanded; // by the id of a term
    Map cuts, joins;                         // by a hash of terms and a position
};

typedef LIST(WordEquation) WordEquations;
#define EQUATIONS(...) ON_STACK(WordEquations, WordEquation, __VA_ARGS__)

// steps.c. Every step is under `given`. A pattern has `word_hole(i)` for the i-th of the parts.
Term word_hole(Words *words, size_t index);
Claim word_claim(Words *words, Term formula);
WordEquation word_unchanged(Term term);
WordEquation word_equation(Term from, Term to, Step proof);
WordEquation word_reversed(WordEquation equation);
WordEquation word_chain(Words *words, WordEquation first, WordEquation second);
// The pattern at the parts' right sides, where `uses` give it at their left sides.
Step word_transfer(Words *words, Term pattern, WordEquations parts, Steps uses);
// Goes on from an equation whose right side is the pattern at the parts' left sides.
WordEquation word_rewrite(Words *words, WordEquation start, Term pattern, WordEquations parts);

// Rewrites the product in each monomial of a term in normal form.
WordEquation word_by_monomials(Words *words, Term normal, WordEquation (*rewrite)(Words *, Term));
// The pattern at a choice, where `uses` give it at each branch under that branch's condition.
Step word_by_cases(Words *words, Term pattern, Term choice, Steps uses);
// The formula in hole 0, at a number with two values.
Step word_by_values(Words *words, Term pattern, Term number);
Term all_but_last(Term bitwise);
const void *word_keep(Map *map, uint64_t key, const void *value, size_t size);

// ranges.c
typedef struct {
    Interval interval;
    Step proof;
} WordRange;

bool word_fits(Words *words, Term normal, long width); // in 0 .. 2^width - 1
bool has_two_values(Interval interval);
// Adds steps that give `low <= normal <= high`.
void word_bound(Words *words, Term normal, Term low, Term high, Steps *uses);
Term ones(long width);

// cuts.c: a word above and below a position.
typedef struct {
    Term whole, high, low;
    long at;
    Step parts;   // whole div 2^at = high and whole mod 2^at = low
    Step sum;     // whole = 2^at * high + low
    bool carries; // then the parts are only that quotient and that remainder
} WordCut;

WordCut word_cut(Words *words, Term normal, long at);
WordCut word_cut_operands(Words *words, Term bitwise, long at);
WordEquation cut_high(WordCut cut);
WordEquation cut_low(WordCut cut);
// From the whole to the sum of its parts, or to an atom that is known to have the same parts.
WordEquation cut_joined(Words *words, WordCut cut);
WordEquation word_in_bits(Words *words, Term normal);

// operators.c: of a bit operator whose operands are normal words.
WordEquation word_combine(Words *words, Term bitwise);
