// What holds after a command or throughout a loop, for callers with no postcondition in mind.
#pragma once

#include "tactics/goals.h"

// {pre} command {post}, with a post of its own choice: a small formula without quantifiers that
// keeps what is known of constants, ranges and relations. Never NULL.
Step hoare_forward(Context *context, Term pre, Term command);

// From the loop's hints, with a warning for each wrong one, and from inference.
Invariant hoare_invariant(Context *context, Term entry, Term loop);
