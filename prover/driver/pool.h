// Runs jobs in forked processes, a few at a time, each within its time. A job cannot harm the
// caller, and does not outlive it.
#pragma once

#include "text.h"

// How a job ended, and what it said.
typedef struct {
    // All that the job wrote to its channel, even if it was ended. It lasts for ever, cannot grow,
    // and is not there for later jobs.
    Text output;
    int code; // its exit code, or minus the signal that ended it
    bool timed_out;
    double seconds;
} Ending;

// The jobs to run, and what to do in and after each.
typedef struct {
    size_t count, at_once;
    double seconds; // for each job; 0 for no limit
    void *context;
    // In the new process. Returns the exit code.
    int (*work)(void *context, size_t job, int channel);
    // In the caller's process, in the order of the jobs.
    void (*finish)(void *context, size_t job, Ending ending);
    // For the line of progress: "proving", and what is being proved. NULL for no such line.
    const char *activity;
    const char *(*name)(void *context, size_t job);
} Pool;

void pool_run(const Pool *pool);

size_t processor_count(void);

// "was ended by signal 11 (Segmentation fault)", or "exited with code 5".
char *ending_text(Ending ending);
