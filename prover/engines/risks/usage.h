// How many cells of each array a program has written so far, as read off its text. This is a guess:
// what is made of it gets proved.
#pragma once

#include "base/bindings.h"
#include "program/counter.h"

// That of an oracle which counts its own queries, if nothing else in the loop draws. Otherwise that
// of the guard.
Counter query_counter(Term loop);

// What is known at a point of a program. Lists are shared, and never changed.
typedef struct {
    Bindings writes;  // for an array, at most how many cells were written since it was filled
    Bindings first;   // the first value that was assigned, if that reads no state
    Bindings present; // the value of a variable that was last assigned, as long as it stays right
} Usage;

Term counter_start(Usage before, Counter counter); // NULL if it is not known
Usage usage_after(Usage before, Term command);
Usage usage_within(Usage before, Term loop); // at each test of the guard, in terms of the counter
