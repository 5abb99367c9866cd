// The command line of phl-check. No option makes it check less.
#pragma once

#include "memory.h"

enum { EXIT_ACCEPTED, EXIT_REJECTED, EXIT_USAGE };

typedef struct {
    LIST(const char *) certificates;
    const char *specification; // optional
    bool json;
    unsigned long seconds, mebibytes; // 0 for no limit
} Options;

// Ends the process after --help, --version or bad usage.
Options options_read(int count, char **arguments);
