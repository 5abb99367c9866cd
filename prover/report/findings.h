// Values and counterexamples, as lines for people and as members of a JSON object.
#pragma once

#include "base/bindings.h"
#include "source.h"

// The left side of the conjunct `R = ?` of that number.
Term asked_for(const Theorem *theorem, size_t hole);

// "R = 1/6 ≈ 0.166667" for each `R = ?`.
Names value_lines(const Theorem *theorem, Terms values);

Names counterexample_lines(const Counterexample *example, bool probabilistic);
char *counterexample_json(const Counterexample *example);
