// What `phl` says about itself, all from the table of commands.
#pragma once

#include "cli/command.h"

extern const Command help_command;

char *help_overview(void);

// Each prints, and returns the exit code.
int help_show(const Command *command);
int help_version(void);

// "-o, --output FILE"
char *option_synopsis(const Option *option);
