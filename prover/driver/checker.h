// Runs phl-check: the one beside this program, or else the one on PATH.
#pragma once

#include "driver/pool.h"

// What came of running the checker.
typedef enum {
    CHECK_ACCEPTED, // every step is valid
    CHECK_REJECTED, // a step or the file is not
    CHECK_FAILED,   // the checker is missing, has crashed, or has run out of time
} CheckVerdict;

// The checker's answer for one certificate.
typedef struct {
    CheckVerdict verdict;
    const char *message; // unless accepted
} Check;

// Checks these very bytes, which messages call `name`. `seconds` is 0 for no limit.
Check check_certificate(Text certificate, const char *name, double seconds);

// For a job of a pool: replaces its process with the checker, or returns an exit code. `spec` is
// optional.
int become_checker(const char *certificate, const char *spec, int channel);
Check check_of(Ending ending);
