// Work that may be abandoned, after which the search goes on.
//
// It is abandoned for a spent budget, for a stated limit (REQUIRE_LIMIT), or for any other `fail`,
// which in a search is a bug. Exhausted memory is none of these: it ends the process.
#pragma once

#include "base/context.h"
#include "failure.h"

// Leaves the note "internal error: …" and returns it. Without a context, fails with the problem.
const char *report_bug(Context *context, const char *problem);

// NULL if the work ends, else why it did not. A bug is also reported.
const char *search_attempt(Context *context, void (*work)(void *), void *argument);

// The same, but in a context with `numbers_explode` the work may take only so many steps on terms,
// which work within it shares. Once several attempts have used up theirs, no further one starts.
const char *rationed_attempt(Context *context, void (*work)(void *), void *argument);

// Whether PHL_ABORT_ON_BUG is set, as it is under the tests.
bool aborts_on_bug(void);
