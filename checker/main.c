// phl-check. Given a certificate, it exits with EXIT_ACCEPTED only if `check_files` runs to its end
// and says so.
#include "bounds.h"
#include "certificate.h"
#include "failure.h"
#include "options.h"
#include "printer.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Options options;
    LIST(Proved) proved;
    LIST(const char *) errors;
    Text json;
    int code;
} Run;

static void give_up(const char *message) {
    (void)!write(STDERR_FILENO, message, strlen(message));
    _exit(EXIT_REJECTED);
}

static void out_of_memory(void) {
    give_up("phl-check: not accepted: out of memory, or past the limit of --max-memory\n");
}

static void out_of_time(int signal) {
    (void)signal;
    give_up("phl-check: not accepted: past the limit of --timeout\n");
}

// 0 is no limit.
static void limit_time(unsigned seconds) {
    signal(SIGALRM, out_of_time);
    alarm(seconds);
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &signals, NULL); // the caller's mask is inherited
}

static void complain(Run *run, int code, const char *message) {
    run->code = code > run->code ? code : run->code;
    PUSH(run->errors, message);
    fprintf(stderr, "%s\n", text_for_terminal(message));
}

static bool load(Run *run, Text *text, const char *path, size_t limit) {
    int error = text_load(text, path, limit);
    if (error == EFBIG)
        complain(
            run, EXIT_REJECTED,
            formatted("%s:1:1: rejected: the file passes the limit of %zu bytes", path, limit));
    else if (error)
        complain(run, EXIT_USAGE,
                 formatted("phl-check: cannot read %s: %s", path, strerror(error)));
    return !error;
}

typedef struct {
    Map seen;
    Text text;
} Declarations;

static Term visit_parameters(Term term, uint32_t binders, void *context) {
    (void)binders;
    Declarations *found = context;
    const Symbol *symbol = term->kind == VARIABLE || term->kind == CALL ? term->symbol : NULL;
    if (!symbol || symbol->role == ROLE_HOLE || symbol->role == ROLE_STATE ||
        map_get(&found->seen, NAME_KEY(symbol->name)))
        return NULL;
    map_put(&found->seen, NAME_KEY(symbol->name), symbol);
    text_add(&found->text, found->text.length ? "; " : "");
    if (symbol->role == ROLE_FUNCTION)
        text_format(&found->text, "function %s(%zu)", symbol->name, symbol->arity);
    else
        text_format(&found->text, "%s %s", symbol->sort == SORT_REAL ? "real" : "logical",
                    symbol->name);
    return NULL;
}

// A statement alone does not show which of its names are parameters, or of what sort.
static char *parameters_text(const Theorem *theorem) {
    Declarations found = {0};
    text_add(&found.text, "");
    const Term parts[] = {theorem->where, theorem->pre, theorem->command, theorem->post};
    for (size_t i = 0; i < LENGTH(parts); i++)
        term_map(parts[i], visit_parameters, &found);
    map_clear(&found.seen);
    return found.text.bytes;
}

static void show_theorem(Run *run, const Proved *proved, bool first) {
    const char *statement = theorem_text(proved->theorem, proved->values.items);
    const char *parameters = parameters_text(proved->theorem);
    if (!run->options.json) {
        printf("%s\n", statement);
        if (*parameters)
            printf("  for every %s\n", parameters);
        if (proved->witness)
            printf("  its assumptions hold at %s\n", proved->witness);
        else
            puts("  no witness: its assumptions are not shown to hold anywhere");
        return;
    }
    text_format(&run->json, "%s{\"name\": %s, \"statement\": %s, ", first ? "" : ", ",
                text_for_json(proved->theorem->name), text_for_json(statement));
    text_format(&run->json, "\"parameters\": %s, \"witness\": %s, \"values\": [",
                text_for_json(parameters),
                proved->witness ? text_for_json(proved->witness) : "null");
    for (size_t i = 0; i < proved->values.count; i++)
        text_format(&run->json, "%s\"%s\"", i ? ", " : "",
                    mpq_get_str(NULL, 10, proved->values.items[i]->number));
    text_add(&run->json, "]}");
}

static void check_file(Run *run, const char *path) {
    Text text = {0};
    Verdict verdict = {0};
    if (load(run, &text, path, MAX_CERTIFICATE_BYTES))
        verdict = check_certificate(path, text.bytes, text.length);
    release(text.bytes);
    if (verdict.rejection)
        complain(run, EXIT_REJECTED, verdict.rejection);
    text_format(&run->json, "%s{\"file\": %s, \"accepted\": %s, \"theorems\": [",
                run->json.length ? ", " : "", text_for_json(path),
                verdict.theorems.count ? "true" : "false");
    for (size_t i = 0; i < verdict.theorems.count; i++) {
        PUSH(run->proved, verdict.theorems.items[i]);
        show_theorem(run, &verdict.theorems.items[i], i == 0);
    }
    text_add(&run->json, "]}");
    if (verdict.theorems.count && !run->options.json)
        printf("%s: accepted\n", text_for_terminal(path));
}

static void check_specification(void *context) {
    Run *run = context;
    const char *path = run->options.specification;
    Text text = {0};
    if (!load(run, &text, path, MAX_SOURCE_BYTES))
        return;
    const Source *source = source_read(path, text.bytes, text.length);
    REQUIRE(source->theorems.count, "%s:1:1: rejected: the specification holds no theorem", path);
    Map met = {0};
    for (size_t i = 0; i < run->proved.count; i++) {
        const Theorem *wanted = source_theorem(source, run->proved.items[i].theorem->name);
        if (wanted && meets_specification(&run->proved.items[i], wanted))
            map_put(&met, NAME_KEY(wanted->name), wanted);
    }
    for (size_t i = 0; i < source->theorems.count; i++) {
        const Theorem *wanted = &source->theorems.items[i];
        if (!map_get(&met, NAME_KEY(wanted->name)))
            complain(run, EXIT_REJECTED,
                     formatted("%s: rejected: no accepted certificate proves %s",
                               input_place(&source->input, wanted->start),
                               theorem_text(wanted, NULL)));
    }
}

static void *check_files(void *context) {
    Run *run = context;
    for (size_t i = 0; i < run->options.certificates.count; i++)
        check_file(run, run->options.certificates.items[i]);
    const char *problem = run->options.specification ? attempt(check_specification, run) : NULL;
    if (problem)
        complain(run, EXIT_REJECTED, problem);
    if (!run->options.json)
        return NULL;
    printf("{\"accepted\": %s, \"certificates\": [%s], \"errors\": [", run->code ? "false" : "true",
           run->json.bytes);
    for (size_t i = 0; i < run->errors.count; i++)
        printf("%s%s", i ? ", " : "", text_for_json(run->errors.items[i]));
    puts("]}");
    return NULL;
}

int main(int count, char **arguments) {
    memory_adopt_gmp();
    memory_configure(SIZE_MAX, out_of_memory);
    Run run = {.options = options_read(count, arguments)};
    if (run.options.mebibytes)
        memory_configure(run.options.mebibytes << 20, out_of_memory);
    limit_time((unsigned)run.options.seconds);
    if (!run_on_deep_stack(check_files, &run))
        out_of_memory();
    if (fflush(stdout) || ferror(stdout))
        give_up("phl-check: cannot write to standard output\n");
    return run.code;
}
