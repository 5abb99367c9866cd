// What takes linear programs to say about ranges.
#pragma once

#include "algebra/ranges.h"

// The bounds that follow for any number. Its direction is NULL if the ranges contradict each other.
Range ranges_bound(Ranges ranges, Term number);

// Bounds that hold in both, along their own directions and along the templates.
Ranges ranges_join(Ranges a, Ranges b, Terms templates);

// Drops bounds that follow from the others, except those that `kept` lists too, and the most
// intricate ones if there are many.
void ranges_prune(Ranges *ranges, Ranges kept);
