// libFuzzer target for the reader of sources. Whatever it reads must print and read back the same.
#include "source.h"
#include "failure.h"
#include "printer.h"

#include <stdio.h>
#include <stdlib.h>

enum { LARGEST_PRINTED = 5000 };

typedef struct {
    Text bytes;
    Source *source;
} Trial;

static void read_trial(void *context) {
    Trial *trial = context;
    trial->source = source_read("fuzz", trial->bytes.bytes, trial->bytes.length);
}

static void read_like(Reader *reader, void *result) {
    Term *term = result;
    *term = (*term)->sort == SORT_COMMAND ? read_command(reader) : read_any(reader);
}

// Outside `attempt`, a failure aborts, which is a finding.
static void require_reads_back(const Source *source, Term term) {
    if (term->size > LARGEST_PRINTED || (term->traits & HAS_HOLE))
        return;
    Input input = {.name = "printed"};
    text_add(&input.text, term_text(term));
    Reader reader = {.scope = &(Scope){.outer = &source->scope}, .in_certificate = true};
    Term again = term;
    reader_run(&reader, &input, read_like, (void *)&again);
    REQUIRE(again == term, "%s reads back as %s", input.text.bytes, term_text(again));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    memory_adopt_gmp();
    Trial trial = {0};
    text_append(&trial.bytes, (const char *)data, size);
    if (!attempt(read_trial, &trial)) {
        for (size_t i = 0; i < trial.source->theorems.count; i++) {
            const Theorem *theorem = &trial.source->theorems.items[i];
            require_reads_back(trial.source, theorem->where);
            require_reads_back(trial.source, theorem->pre);
            require_reads_back(trial.source, theorem->command);
            require_reads_back(trial.source, theorem->post);
        }
    }
    terms_forget();
    release_all();
    return 0;
}
