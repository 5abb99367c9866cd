// What all tests share: places, files, and running the two programs. A helper that cannot do its
// job fails the test. Results come from `allocate`, and need not be released.
#pragma once

#include "memory.h"
#include "text.h"

#include <criterion/criterion.h>

char *source_path(const char *relative); // within the project's tree
char *bin_path(const char *program);     // among the built programs

// A new empty folder, removed with its contents when the test ends.
char *temporary_folder(void);

// Each returns the path of the file that it has written.
char *write_bytes(const char *folder, const char *name, const char *bytes, size_t length);
char *write_file(const char *folder, const char *name, const char *text);

char *read_file(const char *path);
bool file_exists(const char *path);

// The files under a folder, at any depth, whose names end with `suffix`, sorted.
typedef LIST(char *) Paths;
Paths files_under(const char *folder, const char *suffix);

typedef struct {
    int code; // the exit code, or minus the signal that ended the program
    char *out, *err;
} Outcome;

// `arguments` start with the program and end with NULL. Standard input is empty.
Outcome run_program(const char *const *arguments);
#define RUN(...) run_program((const char *const[]){__VA_ARGS__, NULL})
#define RUN_PHL(...) RUN(bin_path("phl"), __VA_ARGS__)
#define RUN_CHECK(...) RUN(bin_path("phl-check"), __VA_ARGS__)

// These show the whole text or outcome when they fail.
#define EXPECT_CONTAINS(text, part) expect_contains(text, part, __FILE__, __LINE__)
#define EXPECT_EXIT(outcome, code) expect_exit(outcome, code, __FILE__, __LINE__)
void expect_contains(const char *text, const char *part, const char *file, int line);
void expect_exit(Outcome outcome, int code, const char *file, int line);

// A seeded generator that is the same on every machine: a number below `bound`.
uint64_t random_below(uint64_t *state, uint64_t bound);
