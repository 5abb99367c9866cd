// Short ways to read a text in a test. All of them run on the deep stack, as the programs do.
#pragma once

#include "claim.h"
#include "printer.h"
#include "support.h"

#include <string.h>

// Gives GMP's blocks to the allocator, so that a failure leaks nothing. For a suite's `.init`.
void start_test(void);

// The message with which `work` fails, or NULL.
const char *failure_of(void (*work)(void *), void *context);

// Sources are called "f.phl". These return the message, or NULL for a source that is read.
const char *bytes_refusal(const char *bytes, size_t length);
const char *refusal(const char *text);

// Each of these fails the test if the text is refused.
Source *source_of_bytes(const char *bytes, size_t length);
Source *source_of(const char *text);
const Theorem *theorem_of(const char *text); // the last one

// Where `logical n, m; real p; function f(1), g(2);` is declared. With `certificate`, its forms
// too.
Term expression_of(const char *text, bool certificate);
Term command_of(const char *text, bool certificate);

// Reads part of a certificate in that same scope. Returns the message, or NULL.
const char *read_certificate_part(const char *text, void (*read)(Reader *, void *), void *result);

bool same_statement(const Theorem *a, const Theorem *b);
