// Inside prover/lint: the single checks, and places in the text for terms, which have none.
#pragma once

#include "base/tokens.h"
#include "logic/lint/lint.h"

bool token_opens(Token token); // a bracket of any kind
bool token_closes(Token token);
bool token_ends_operand(Token token);

// Its first place in the theorem, or else its last before that.
size_t place_of_name(Context *context, const char *name);

// The place of the last `sign` that `operand` follows, or else the theorem's.
size_t place_of_operand(Context *context, const char *sign, Term operand);

void check_slashes(Context *context);
void check_digit_groups(Context *context);
void check_declared_uniform(Context *context);
void check_ignored_probabilities(Context *context);

void check_letter_case(Context *context);
void check_endless_loops(Context *context);

void check_remainders(Context *context);
void check_carets(Context *context);
// With `unproved`, also of variables that look intended.
void check_stray_variables(Context *context, bool unproved);

// False if the theorem is vacuous.
bool check_assumptions(Context *context, const Witness **witness);
void check_hazards(Context *context);
