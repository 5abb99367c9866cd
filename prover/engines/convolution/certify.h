// Turns the bands of a spread into tables, and those into pt steps.
#pragma once

#include "engines/convolution/spread.h"
#include "tactics/goals.h"

// What is to be proved from the bands, and how precisely.
typedef struct {
    Context *context;
    const Flow *flow;
    uint32_t counter;
    const Bands *bands;
    Kind relation; // AT_MOST or AT_LEAST
    Term ceiling;  // an integer; the post is between 0 and it in every state
    Term scale;    // a column holds this many times an expected value, rounded
    unsigned effort;
} Certifier;

// `|- pt[command](post) ⋈ g` for the flow's command, where g reads the tables. `range` proves that
// the post is between 0 and the ceiling. NULL if a side condition is not proved.
Step certify(const Certifier *certifier, Step range);

Step step_by_evaluation(Term hypothesis, Term conclusion);

// straight.c: `|- pt[commands](post) = g`, for the siblings from `first` up to, but without, `end`.
Step straight_preterm(const Certifier *certifier, const Statement *first, const Statement *end,
                      Term post);
