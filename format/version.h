// The two formats of certificates. The second is the first with more in it, and whatever reads or
// checks one of those additions says so here.
#pragma once

#include <stdbool.h>

#define FIRST_FORMAT "phl-certificate/1"
#define SECOND_FORMAT "phl-certificate/2"

// Forgets what was needed so far. Until the first call, both formats are allowed.
void format_start(bool first_only);

bool format_is_first(void); // whether only that is allowed

// `what`, such as "an array", is in use. Fails if only the first format is allowed.
void format_needs_second(const char *what);

// The first such thing since `format_start`, or NULL.
const char *format_needed(void);
