// The counter of a loop, as read off its text. This is a guess: what is made of it gets proved.
#pragma once

#include "term.h"

// A variable that a loop moves in steps of 1, until its guard stops it.
typedef struct {
    Term variable; // NULL if the loop has none
    long step;     // 1 or -1
    Term last;     // its value in the last round that the guard allows
} Counter;

Counter counter_of(Term loop);
Counter counter_stopped_by(Term test, Term body); // the test takes the place of the guard

// The counter's values in the rounds to come, this one included.
Term counter_low(Counter counter);
Term counter_high(Counter counter);
