// A counter is a variable that the post holds as a factor, and on which the course of the loop does
// not depend, such as the time spent. The preterm is then the post plus the gains to come.
#pragma once

#include "engines/loops/loop.h"

Terms counters_of(const Loop *loop);

// A loop without its counters, and what a round adds to the post on average.
typedef struct {
    Loop *course; // only for guesses; NULL if there is no counter, or the gain reads one
    Term gain;
} CountedLoop;

CountedLoop counted_loop(Loop *loop);

// The post plus a closed form or a sum for the gains to come, where the guard holds; or NULL.
Term counter_guess(Loop *loop);

// moments.c: that a polynomial bound is not negative where the guard holds, or NULL.
Step sign_of_moment(Loop *loop, Term bound);

LoopStrategy by_counters, by_counted_states, by_counter_template;
