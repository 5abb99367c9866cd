// Values and counterexamples, as lines for people and as members of a JSON object.
#pragma once

#include "semantics/bindings.h"
#include "source.h"

// "R = 1/6 ≈ 0.166667" for each `R = ?`.
Names value_lines(const Theorem *theorem, Terms values, bool shorten);
char *values_json(Terms values);

// Parameters and input alone; a witness has no more.
Names example_lines(const Counterexample *example, bool probabilistic, bool shorten);
Names counterexample_lines(const Counterexample *example, bool probabilistic, bool shorten);
char *counterexample_json(const Counterexample *example);
