// Giving up on a piece of work, with a message.
#pragma once

#include <stdbool.h>

// Runs `work`. Returns NULL if it ends, or the message if it calls `fail`.
char *attempt(void (*work)(void *), void *context);

// Abandons the innermost `attempt`.
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Always on, unlike `assert`. The message is built only after the condition has failed.
#define REQUIRE(condition, ...) ((condition) ? (void)0 : fail(__VA_ARGS__))

// Runs `work` on a stack that is deep enough for every limit in bounds.h. False if it cannot start.
bool run_on_deep_stack(void *(*work)(void *), void *context);
