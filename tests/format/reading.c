#include "reading.h"

#include "failure.h"

void start_test(void) {
    memory_adopt_gmp();
}

typedef struct {
    void (*work)(void *);
    void *context;
    const char *message;
} Job;

static void *run_job(void *context) {
    Job *job = context;
    job->message = attempt(job->work, job->context);
    return NULL;
}

const char *failure_of(void (*work)(void *), void *context) {
    Job job = {work, context, NULL};
    cr_assert(run_on_deep_stack(run_job, &job));
    return job.message;
}

typedef struct {
    const char *bytes;
    size_t length;
    Source *source;
} SourceJob;

static void read_source(void *context) {
    SourceJob *job = context;
    job->source = source_read("f.phl", job->bytes, job->length);
}

const char *bytes_refusal(const char *bytes, size_t length) {
    return failure_of(read_source, &(SourceJob){bytes, length, NULL});
}

const char *refusal(const char *text) {
    return bytes_refusal(text, strlen(text));
}

Source *source_of_bytes(const char *bytes, size_t length) {
    SourceJob job = {bytes, length, NULL};
    const char *message = failure_of(read_source, &job);
    cr_assert(!message, "%s", message);
    return job.source;
}

Source *source_of(const char *text) {
    return source_of_bytes(text, strlen(text));
}

const Theorem *theorem_of(const char *text) {
    const Source *source = source_of(text);
    cr_assert(source->theorems.count > 0);
    return &source->theorems.items[source->theorems.count - 1];
}

typedef struct {
    const char *text;
    bool certificate;
    void (*read)(Reader *, void *);
    void *result;
} PartJob;

static void read_piece(void *context) {
    static const char prelude[] = "logical n, m; real p; function f(1), g(2);";
    const PartJob *job = context;
    Source *source = source_read("prelude", prelude, strlen(prelude));
    Input input = {"part", .text = text_decode(job->text, strlen(job->text))};
    Reader reader = {.scope = &source->scope, .in_certificate = job->certificate};
    reader_run(&reader, &input, job->read, job->result);
}

const char *read_certificate_part(const char *text, void (*read)(Reader *, void *), void *result) {
    return failure_of(read_piece, &(PartJob){text, true, read, result});
}

static void take_expression(Reader *reader, void *result) {
    *(Term *)result = read_any(reader);
}

static void take_command(Reader *reader, void *result) {
    *(Term *)result = read_command(reader);
}

static Term term_of(const char *text, bool certificate, void (*read)(Reader *, void *)) {
    Term term = NULL;
    const char *message =
        failure_of(read_piece, &(PartJob){text, certificate, read, (void *)&term});
    cr_assert(!message, "%s", message);
    return term;
}

Term expression_of(const char *text, bool certificate) {
    return term_of(text, certificate, take_expression);
}

Term command_of(const char *text, bool certificate) {
    return term_of(text, certificate, take_command);
}

bool same_statement(const Theorem *a, const Theorem *b) {
    return a->where == b->where && a->pre == b->pre && a->command == b->command &&
           a->post == b->post;
}
