// The two ways to show that no value stays in a loop for ever: the rules `lower` and `recurrent`.
#pragma once

#include "engines/loops/pieces.h"
#include "tactics/rules.h"

// The search for a measure by which a loop advances.
typedef struct {
    Loop *loop;
    Survey *survey;
    LoopProof proof;
    Term alive, live; // `live` is the guard and `alive`
    Samples samples;  // the live ones
    Term hint;        // optional: the measure is this hint, so only a confirmed state turns it down
    const char *objection; // optional: why the hint is wrong, with such a state
} ProgressSearch;

// A measure is a number that should not be negative in a live state. Each function tries it at the
// samples first, and returns NULL if it does not do.

bool measure_seems_positive(ProgressSearch *progress, Term measure); // or 0, at the samples

// The measure falls on average by as much as the bound. This one asks the solver at once.
Step progress_by_exact_rank(ProgressSearch *progress, Term measure);

// The same for a multiple of the measure times the bound, which is `inside` in a live state.
Step progress_by_weighted_rank(ProgressSearch *progress, Term measure, Term inside);

// The same for the measure times the post and a margin. This serves where the bound passes the post
// only by so much, and a round adds only so much to the post.
Step progress_by_counted_rank(ProgressSearch *progress, Term measure, Term inside);

// The measure, or a multiple of it, falls on average by as much as the bound.
Step progress_by_rank(ProgressSearch *progress, Term measure);

// The measure falls by 1 with a chance that is bounded away from 0.
Step progress_by_variant(ProgressSearch *progress, Term measure);

// A multiple of the measure, plus the rounds that each piece needs before the measure can fall.
// NULL if there is a piece from which it never can.
Term with_delays(ProgressSearch *progress, Term measure);
