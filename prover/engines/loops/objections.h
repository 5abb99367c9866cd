// States that speak against a hint. Each is confirmed by evaluation.
#pragma once

#include "engines/loops/loop.h"

// A state at which `where`, the loop's invariant and guard, and the formula all evaluate to true.
// NULL if none is found.
const Bindings *confirmed_state(Loop *loop, Term formula);

// Whether `mean`, which `loop_after_round` gave for `post`, is right at the state. It may rest on
// a guess about an inner loop.
bool round_is_confirmed(Loop *loop, Term post, Term mean, Bindings state);

// The values that the loop, its hint and the formula read, in words.
const char *state_text(Loop *loop, Term formula, Bindings state);
