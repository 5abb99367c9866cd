// Giving up on a piece of work, with a message.
#pragma once

#include <stdbool.h>

// Runs `work`. Returns NULL if it ends, or the message if it calls `fail`.
char *attempt(void (*work)(void *), void *context);

// Something is wrong, or passes a stated limit, or has spent a budget of the prover. A reader and
// the checker reject in every case; only a search tells them apart.
typedef enum { FAILURE_ERROR, FAILURE_LIMIT, FAILURE_BUDGET } FailureKind;
FailureKind last_failure(void);

// Abandons the innermost `attempt`.
_Noreturn void fail_as(FailureKind kind, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
#define fail(...) fail_as(FAILURE_ERROR, __VA_ARGS__)

// Always on, unlike `assert`. The message is built only after the condition has failed.
#define REQUIRE(condition, ...) ((condition) ? (void)0 : fail(__VA_ARGS__))
#define REQUIRE_LIMIT(condition, ...) ((condition) ? (void)0 : fail_as(FAILURE_LIMIT, __VA_ARGS__))

// Runs `work` on a stack that is deep enough for every limit in bounds.h. False if it cannot start.
bool run_on_deep_stack(void *(*work)(void *), void *context);
