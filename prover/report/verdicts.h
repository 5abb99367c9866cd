// What `phl prove` prints at its end.
#pragma once

#include "driver/trial.h"

// The outcome for a whole file.
typedef struct {
    Trials trials;
    bool checked;
    const char *certificate; // optional: the file that was written
} Verdicts;

size_t count_verdicts(Trials trials, Verdict verdict);

char *verdicts_text(Verdicts verdicts);
char *verdicts_json(Verdicts verdicts);
