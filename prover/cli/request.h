// What the three calculating commands share: their operands, and a time limit.
#pragma once

#include "base/context.h"
#include "cli/command.h"

// Symbols of a formula: with shared parts counted once, and as it is written.
enum { SIZE_LIMIT = 20000, MAX_PRINTED_SIZE = 1000000 };

// One call of `wp`, `pt` or `dist`, once its operands are read.
typedef struct {
    const Arguments *arguments;
    Source *source; // the declarations of --file, or none
    Term command, operand;
    Theorem theorem; // stands in for the prover's parts, which expect one
    Context context;
    bool is_symbolic; // the result is for all inputs, so it is rationed if their numbers outgrow
    Text output;
} Request;

#define FILE_OPTION                                                                                \
    { "file", 'f', "FILE", "take declarations and programs from this source" }
#define TIMEOUT_OPTION                                                                             \
    { "timeout", 0, "SECONDS", "the time for the calculation (default: 60)" }

extern const Option rewriting_options[]; // of `wp` and `pt`

// Reads COMMAND and the second operand, which messages call `name`. Fails on bad input.
Request *request_read(const Arguments *arguments, const char *name);

// Reads other text with the same declarations.
void request_read_text(Request *request, const char *name, const char *text,
                       void (*read)(Reader *, void *), void *result);

// Fails with a message that points at the second operand.
_Noreturn void request_refuse(const Request *request, const char *name, const char *message);

// Runs `work` within the time, and prints what it adds to `output`. Returns its exit code, or
// EXIT_UNKNOWN with a message if it fails or the time runs out.
int request_run(Request *request, int (*work)(Request *));

// The text of a result. Fails if it is too long, or NULL for having passed SIZE_LIMIT.
char *shown(Term term);

// The command with each loop cut off after that many rounds. A run that needs more does not end.
Term with_rounds(Term command, size_t rounds);
bool is_divergence(Term command);
