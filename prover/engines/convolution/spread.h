// Runs a program forwards in floating point, on whole ranges of the counter at once, and notes
// which states carry mass at each loop. Nothing here is trusted: it only chooses rows and a bound.
#pragma once

#include "engines/convolution/kernel.h"

// The states at one loop that were kept: for each value of the other variables, one range of the
// counter. A state's successors stand later in the list.
typedef struct {
    const Word *others; // by slot
    Word low, high;
} Band;

typedef LIST(Band) Bands;

// A program with its counter, and what its runs share.
typedef struct {
    Flow *flow;
    uint32_t counter; // a slot
    const Word *start;
    Map stretches;
    Budget budget;      // of multiplications of masses; it lasts for all runs
    Budget path_budget; // for listing kernels
    size_t most_rows;
} Spreader;

// What one run in floating point has found.
typedef struct {
    bool completed;
    Mass expected; // the value of the post, over the runs that were followed to their end
    Mass dropped;  // the mass of the others
    Bands *bands;  // by the number of a loop's statement
    size_t rows, band_count;
} Spread;

// In each round, drops up to `negligible` of mass at either end of each band.
Spread spread(Spreader *spreader, Mass negligible);
