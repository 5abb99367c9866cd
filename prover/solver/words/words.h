// A normal form for machine words, with its proof.
//
// A word becomes a sum of fields, each at its power of two. A field is a run of bits of an unknown,
// `(x div 2^i) mod 2^w`, or an xor of ands of such runs. Masks, shifts and rotations thus turn into
// arithmetic, and two sides of an identity of Boolean algebra become one term.
#pragma once

#include "algebra/interval.h"
#include "base/context.h"
#include "proof/step.h"

// How far words are cut.
typedef enum {
    GRAIN_FIELDS, // only where a mask or a shift asks for it
    GRAIN_BITS,   // each unknown with a known range, into its bits
} Grain;

// What is known of some unknowns' ranges, and all that has been derived from it.
typedef struct Words Words;

// `words_given |- from = to`, where `to` is in the checker's normal form.
typedef struct {
    Term from, to;
    Step proof; // NULL if the two have one normal form
} WordEquation;

// For the unknowns of the term, in the ranges that `range_of` gives them.
Words *words_for(Context *context, Term term, Grain grain, IntervalOf *range_of, void *data);
Term words_given(const Words *words);     // the conjunction of those ranges
Terms words_unknowns(const Words *words); // those that have a range

// Leaves the number as it is if the work would be too much.
WordEquation words_normal(Words *words, Term number);

// Where an integer in normal form lies. Either both ends are known, or neither. These two spend
// from the caller's workspace.
Interval words_interval(Words *words, Term normal);
Step words_in_interval(Words *words, Term normal); // NULL if there are no ends

// The n of a literal 2^n with n >= 0, and otherwise -1.
long exponent_of_two(Term term);
// The least w for which both literals lie in -2^w .. 2^w - 1.
long width_of_interval(Interval interval);

Term positive_part(Term number); // its monomials with a positive coefficient, in normal form

bool is_bitwise(Term term);
bool is_and_or(Term term);
bool is_shift(Term term); // div or mod by a literal power of two
// How many of its subterms are of that sort, those in the bodies of named functions included.
size_t count_parts(Term term, bool (*wanted)(Term));
