#include "cli/request.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/attempt.h"
#include "base/terminal.h"
#include "cli/unrolling.h"
#include "driver/pool.h"
#include "logic/growth.h"
#include "logic/strategies.h"
#include "printer.h"
#include "program/commands.h"

#include <stdio.h>
#include <string.h>

enum { DEFAULT_SECONDS = 60 };

const Option rewriting_options[] = {
    FILE_OPTION,
    {"steps", 0, NULL, "show each rewriting"},
    TIMEOUT_OPTION,
    {0},
};

static Input input_of(const char *name, const char *text) {
    return (Input){name, .text = text_decode(text, strlen(text))};
}

void request_read_text(Request *request, const char *name, const char *text,
                       void (*read)(Reader *, void *), void *result) {
    Input input = input_of(name, text);
    Reader reader = {.scope = &request->source->scope};
    reader_run(&reader, &input, read, result);
    EACH_VALUE(hint, reader.hints) {
        hint.offset = request->theorem.start;
        PUSH(request->source->hints, hint);
    }
}

void request_refuse(const Request *request, const char *name, const char *message) {
    Input input = input_of(name, request->arguments->operands.items[1]);
    fail("%s", input_message(&input, 0, "error", message));
}

static void read_one_command(Reader *reader, void *result) {
    *(Term *)result = read_command(reader);
}

static void read_one_term(Reader *reader, void *result) {
    *(Term *)result = read_any(reader);
}

static bool is_listing(Term term) {
    return term->kind == SAMPLE && weights_condition(term)->kind == TRUTH;
}

// A command means something only where those weights that read no state are distributions.
static Term valid_weights(Term command) {
    Terms samplings = subterms_where(command, is_listing);
    return readable(normalise(JOINED(AND, sampling, samplings, sample_weights_formula(sampling))));
}

Request *request_read(const Arguments *arguments, const char *name) {
    Request *request = allocate(1, sizeof *request);
    const char *file = option_text(arguments, "file");
    request->arguments = arguments;
    request->source = file ? load_source(file) : source_read("COMMAND", "", 0);
    size_t end = request->source->input.text.length;
    request->theorem = (Theorem){.name = arguments->command->name,
                                 .pre = term_truth(true),
                                 .post = term_truth(true),
                                 .start = end,
                                 .end = end};
    request_read_text(request, "COMMAND", arguments->operands.items[0], read_one_command,
                      &request->command);
    request_read_text(request, name, arguments->operands.items[1], read_one_term,
                      &request->operand);
    request->command = short_ranges_unrolled(request->command);
    request->operand = short_ranges_unrolled(request->operand);
    request->theorem.hints_end = request->source->hints.count;
    request->theorem.command = request->command;
    request->theorem.where = valid_weights(request->command);
    // No remarks: a hint is meant for a theorem's inputs, and is not wrong if it fails for others.
    request->context = (Context){
        .source = request->source, .theorem = &request->theorem, .subgoals = &all_subgoals};
    return request;
}

typedef struct {
    Request *request;
    int (*work)(Request *);
    int code;
} CalculationJob;

static void do_work(void *context) {
    CalculationJob *job = context;
    job->code = job->work(job->request);
}

static int start_job(void *context, size_t number, int channel) {
    (void)number;
    CalculationJob *job = context;
    Context *prover = &job->request->context;
    if (job->request->is_symbolic)
        growth_detect(prover, term_truth(true));
    const char *problem = rationed_attempt(prover, do_work, job);
    Text output = job->request->output;
    if (problem)
        fprintf(stderr, "phl %s: %s\n", job->request->theorem.name, problem);
    return problem || write_all(channel, output.bytes, output.length) ? EXIT_UNKNOWN : job->code;
}

static void finish_job(void *context, size_t number, Ending ending) {
    (void)number;
    CalculationJob *job = context;
    bool ended = !ending.timed_out && ending.code >= 0 && ending.code != EXIT_FALSE;
    job->code = ended ? ending.code : EXIT_UNKNOWN;
    if (!ended)
        fprintf(stderr, "phl %s: the calculation %s\n", job->request->theorem.name,
                ending.timed_out ? "ran out of time; a longer --timeout may help"
                                 : ending_text(ending));
    else if (ending.output.length)
        fputs(ending.output.bytes, stdout);
}

static const char *job_name(void *context, size_t number) {
    (void)number;
    return ((const CalculationJob *)context)->request->theorem.name;
}

int request_run(Request *request, int (*work)(Request *)) {
    CalculationJob job = {request, work, EXIT_UNKNOWN};
    double seconds = option_number(request->arguments, "timeout", DEFAULT_SECONDS, 0.001, 1e9);
    pool_run(&(Pool){1, 1, seconds, &job, start_job, finish_job, "calculating", job_name});
    return job.code;
}

char *shown(Term term) {
    REQUIRE_LIMIT(term && term->size <= MAX_PRINTED_SIZE,
                  "the result is too large to write out; it passes the limit of %d symbols",
                  term ? MAX_PRINTED_SIZE : SIZE_LIMIT);
    return term_text(term);
}

static Term divergence(void) {
    return TERM(WHILE, term_truth(true), term_make(SKIP, 0, NULL));
}

bool is_divergence(Term command) {
    return command == divergence();
}

static Term visit_rounds(Term term, void *context) {
    if (term->kind != WHILE)
        return term->traits & HAS_LOOP ? NULL : term;
    size_t rounds = *(const size_t *)context;
    Term body = with_rounds(term->args[1], rounds), skip = term_make(SKIP, 0, NULL);
    Term unrolled = TERM(IF, term->args[0], divergence(), skip);
    while (rounds--)
        unrolled = TERM(IF, term->args[0], TERM(SEQUENCE, body, unrolled), skip);
    return unrolled;
}

Term with_rounds(Term command, size_t rounds) {
    return term_walk(command, visit_rounds, &rounds);
}
