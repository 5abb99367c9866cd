#include "version.h"

#include "failure.h"

#include <stddef.h>

static bool only_first;
static const char *needed;

void format_start(bool first_only) {
    only_first = first_only;
    needed = NULL;
}

bool format_is_first(void) {
    return only_first;
}

void format_needs_second(const char *what) {
    REQUIRE(!only_first, "%s needs the format " SECOND_FORMAT, what);
    needed = needed ? needed : what;
}

const char *format_needed(void) {
    return needed;
}
