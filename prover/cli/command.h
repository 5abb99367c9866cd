// The commands of `phl` and their options. Help, the man page and completion come from the same
// table, so a new command is one Command and one line in command.c.
#pragma once

#include "source.h"

enum { EXIT_OK, EXIT_FALSE, EXIT_USAGE, EXIT_UNKNOWN }; // the exit codes of `phl`

// One option of a command.
typedef struct {
    const char *name; // without the dashes
    char letter;      // optional
    // As shown in help; NULL for a flag. Choices are separated by |. If it ends in "...", the
    // option may be repeated, and its values are joined by commas.
    const char *value;
    const char *help;
} Option;

// The words of a command line, sorted into options and operands.
typedef struct Arguments Arguments;

// One command of `phl`, such as `prove`.
typedef struct {
    const char *name, *operands;
    size_t least, most; // operands
    const char *summary, *description;
    const char *examples;  // one on each line
    const Option *options; // optional; ends with a zeroed one
    // Returns the exit code. A `fail` prints its message as it is, and exits with EXIT_USAGE.
    int (*run)(const Arguments *arguments);
} Command;

struct Arguments {
    const Command *command;
    Names operands;
    const char **values; // one for each option
};

extern const Command *const commands[]; // ends with NULL
extern const Command prove_command, wp_command, pt_command, dist_command;
extern const Command explain_command, recheck_command, completion_command, manual_command;

const Command *command_named(const char *name); // fails if there is none
int command_dispatch(int count, char **words);

// NULL if the option was not given, and "" for a flag that was.
const char *option_text(const Arguments *arguments, const char *name);
// A number from `least` to `most`.
double option_number(const Arguments *arguments, const char *name, double fallback, double least,
                     double most);
size_t option_count(const Arguments *arguments, const char *name, size_t fallback, size_t most);

_Noreturn void usage_error(const Command *command, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

// Each fails with a message that names the file. "-" is standard input.
Text load_file(const char *path, size_t limit);
Source *source_of_file(const char *path, Text text);
Source *load_source(const char *path);
