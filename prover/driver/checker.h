// Runs phl-check, the one beside this program or else the one on PATH, and reads its answer.
//
// An exit code alone accepts nothing: a theorem counts as checked only if the answer names it.
#pragma once

#include "source.h"

// What came of asking the checker.
typedef enum {
    CHECK_ACCEPTED, // it has named the theorems that it accepts
    CHECK_REJECTED, // it has found a fault in the certificate or the specification
    CHECK_FAILED,   // it is missing, has crashed, has run out of time, or gave no answer
} CheckVerdict;

// A theorem, as the checker's answer has it.
typedef struct {
    Names values; // one fraction for each `?`
    bool has_witness;
} Accepted;

// The checker's answer on one certificate.
typedef struct {
    CheckVerdict verdict;
    const char *message;  // unless accepted; its further lines are indented
    Map theorems;         // from a name to its Accepted
    const Source *source; // the certificate's own, if `check_whole` has accepted it
} Check;

// What the checker is asked.
typedef struct {
    Text certificate;          // these very bytes are checked
    const char *name;          // what messages call them
    const char *specification; // optional: the path for --spec
    double seconds;            // 0 for no limit
    bool shows_progress;
} Submission;

Check check_certificate(Submission submission);
// Also reads the certificate, and fails the check unless the answer names each of its theorems.
Check check_whole(Submission submission);

// Fails an accepted check unless its answer names each theorem of the source.
void check_require_all(Check *check, const Source *source);
// NULL if the answer accepts the theorem with these values, or else what is amiss.
const char *check_doubt(const Check *check, const Theorem *theorem, Names values);
// NULL if the answer does not name the theorem.
const Accepted *check_find(const Check *check, const Theorem *theorem);
