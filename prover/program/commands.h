// What can be read off the text of a command.
#pragma once

#include "term.h"

// Whether the term is a command that gives its first argument a value, and reads the others.
bool is_write(Term term);

// The parts of a sequence, or else the command itself.
Terms statements_of(Term command);

// In order of first occurrence.
Terms assigned_variables(Term command);
