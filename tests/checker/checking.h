// Runs the checker inside a test.
#pragma once

#include "support.h"

// For the `.init` and `.fini` of a suite.
void start_checking(void);
void stop_checking(void);

// The message of the rejection, or NULL if the certificate is accepted.
const char *bytes_rejection(const char *bytes, size_t length);
const char *rejection(const char *certificate);

// `reason` is part of the message, or NULL if the certificate must be accepted.
#define EXPECT_VERDICT(certificate, reason) expect_verdict(certificate, reason, __FILE__, __LINE__)
void expect_verdict(const char *certificate, const char *reason, const char *file, size_t line);

// A copy with the first `old` replaced. It must occur.
char *replaced(const char *text, const char *old, const char *new);

// An accepted certificate of the theorems `still` and `half`.
extern const char example[];
