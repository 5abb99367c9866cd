// The words for terms and circumstances in a remark.
#pragma once

#include "base/context.h"

// Like `term_brief`, with the source's names for long constants and hidden variables.
char *wording_term(Context *context, Term term);

// For printing only: the term with each game written as in a source, `Pr[name](φ)`.
Term wording_games(Context *context, Term term);

// The name of the program that is this command, or NULL.
const char *wording_program(Context *context, Term command);

// "for n = 3, " with each value that the hypothesis gives a parameter, or else "".
const char *wording_case(Context *context, Term hypothesis);

// "1 state", "2 states"
char *wording_count(size_t count, const char *noun);
