// Values and counterexamples, as lines for people and as members of a JSON object.
#pragma once

#include "base/bindings.h"
#include "source.h"

// "R = 1/6 ≈ 0.166667" for each `?`.
Names value_lines(const Theorem *theorem, Terms values);

Names counterexample_lines(const Counterexample *example, bool probabilistic);
char *counterexample_json(const Counterexample *example);
