// Rounded bounds, as precise as a goal needs.
#pragma once

#include "engines/tables/study.h"

// What rounded bounds promise for a goal.
typedef enum {
    OUTLOOK_NONE,    // there is no column for the chain as it stands
    OUTLOOK_VAGUE,   // the two bounds are far apart
    OUTLOOK_CLOSE,   // they are close, but do not decide
    OUTLOOK_DECIDED, // what is wanted is met, or cannot be
} Outlook;

// Of the two bounds, only the one that the goal asks for keeps its column.
typedef struct {
    Outlook outlook;
    RoundingGrid precision;
    Values column;
    Term *own, *opposite; // at the roots; `opposite` is optional
} RoundedBounds;

// Whether the search so far knows how likely each node is, as it does where no run comes back.
bool masses_are_known(const Chain *chain);

void estimate_closed(Context *context, PretermGoal goal, Study *study, size_t work,
                     RoundedBounds *estimate);

// Explores further and further, likely states first. Stops if the chain closes.
void estimate_open(Context *context, PretermGoal goal, Study *study, size_t work,
                   RoundedBounds *estimate);
