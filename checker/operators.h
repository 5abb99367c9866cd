// Which function evaluates a term.
#pragma once

#include "evaluate.h"

Runner *runner_of(Term term); // NULL if the term is always unknown

// Once its arguments are there: gives the code a quicker runner, if it has the form for one.
void take_shortcut(Code *code);
