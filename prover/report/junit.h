// The audits of `phl recheck` as JUnit XML, one test case for each.
#pragma once

#include "driver/audit.h"

// The test cases so far. A zeroed one is empty.
typedef struct {
    size_t tests, failures, errors, skipped;
    Text cases;
} Junit;

// If `strict`, a warning fails the case.
void junit_add(Junit *junit, const Audit *audit, bool strict);
Text junit_text(const Junit *junit);
