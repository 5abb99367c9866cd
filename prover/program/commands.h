// What can be read off the text of a command.
#pragma once

#include "term.h"

// Whether the term is a command that gives its first argument a value, and reads the others.
bool is_write(Term term);

// For a sampling whose weights read the state, that they are a distribution: where they are not, a
// run ends without a result. For any other command, `true`.
Term weights_condition(Term command);

// The parts of a sequence, or else the command itself.
Terms statements_of(Term command);

// In order of first occurrence.
Terms assigned_variables(Term command);
