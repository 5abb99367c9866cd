// What `phl prove` prints at its end.
#pragma once

#include "driver/trial.h"

// The outcome for a whole file.
typedef struct {
    const Source *source;
    Trials trials;
    bool checked;
    bool strict;             // a warning fails the run
    const char *certificate; // optional: the file that was written
} Verdicts;

size_t count_verdicts(Trials trials, Verdict verdict);
size_t count_warned(Trials trials);

// `descriptor` is where the text will go: a terminal gets colour and shorter numbers.
char *verdicts_text(Verdicts verdicts, int descriptor);
char *verdicts_json(Verdicts verdicts);
