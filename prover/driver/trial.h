// Tries theorems, each in a process of its own, and gathers what those processes report.
//
// The caller makes no term between reading the source and the last trial. So every theorem starts
// from the same state, whatever the others do, and the same source gives the same bytes.
#pragma once

#include "base/strategy.h"
#include "driver/certificate/outline.h"
#include "driver/theorem.h"

// An entry for a certificate, and how that must state the theorem.
typedef struct {
    Text entry; // empty for none
    Keep keep;
} Evidence;

// What the process for one theorem has reported.
typedef struct Trial {
    const Theorem *theorem;
    LIST(struct Trial *) lemmas; // one for each citation
    size_t depth;                // of the longest chain of citations from it
    Verdict verdict;
    Evidence evidence;
    Evidence fallback; // for a refutation with a disproof: the steps that it rests on without that
    Names lines;       // values or the counterexample, for people
    Names values;      // one fraction for each `?`
    const char *counterexample_json; // optional
    Names warnings, notes;           // with their places
    const char *problem;             // optional: a limit or a fault that stopped it
    double seconds;
} Trial;

typedef LIST(Trial) Trials;

// The cores, and the time and memory for each theorem.
typedef struct {
    size_t at_once;
    double seconds;
    size_t bytes;
    Steering steering;
} Allowance;

// Puts what a search has found into words. It runs in the search's process, where the terms are.
typedef struct {
    Names (*value_lines)(const Theorem *theorem, Terms values);
    Names (*counterexample_lines)(const Counterexample *example, bool probabilistic);
    char *(*counterexample_json)(const Counterexample *example);
} Wording;

// Each is tried once its lemmas have their verdicts. Warnings also go to standard error.
void trials_run(const Outline *outline, Trials trials, Allowance allowance, Wording wording);
