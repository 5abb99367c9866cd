// Checks each filing of an archive, in a process of its own, and notes what its check leaves open.
#pragma once

#include "driver/archive.h"
#include "driver/checker.h"

// What came of one filing.
typedef struct {
    Filing filing;
    CheckVerdict verdict; // on its certificate, if it has one
    const char *message;  // optional: why that was not accepted
    Names warnings;       // what an acceptance does not show, or a missing certificate
    double seconds;
} Audit;

// An archive, and how to go through it.
typedef struct {
    Archive archive;
    size_t at_once;
    double seconds; // for each filing; 0 for no limit
    // Gets the audits in the order of the archive. A lone source without a theorem gets none.
    void (*take)(void *context, const Audit *audit);
    void *context;
} Auditor;

void audit_archive(Auditor *auditor);
