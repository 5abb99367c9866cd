// phl-check. Given a certificate, it exits with EXIT_ACCEPTED only if `check_files` runs to its end
// and says so.
#include "bounds.h"
#include "certificate.h"
#include "comment.h"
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
    Text specification; // its bytes, if it was loaded
    LIST(const Summary *) accepted;
    Text errors, warnings, certificates, compared; // items of JSON lists
    int code;
} Run;

static volatile sig_atomic_t owes_json;

static void put_now(int descriptor, const char *string) {
    (void)!write(descriptor, string, strlen(string));
}

// Fit for a signal handler. The message needs no escape in JSON.
static void give_up(const char *message) {
    alarm(0);
    put_now(STDERR_FILENO, message);
    put_now(STDERR_FILENO, "\n");
    if (owes_json) {
        put_now(STDOUT_FILENO,
                "{\"accepted\": false, \"warnings\": [], \"certificates\": [], \"errors\": [\"");
        put_now(STDOUT_FILENO, message);
        put_now(STDOUT_FILENO, "\"]}\n");
    }
    _exit(EXIT_REJECTED);
}

static void out_of_memory(void) {
    give_up("phl-check: not accepted: out of memory, or past the limit of --max-memory");
}

static void out_of_time(int signal) {
    (void)signal;
    give_up("phl-check: not accepted: past the limit of --timeout");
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

static void tell(Text *list, const char *message) {
    text_format(list, "%s%s", list->length ? ", " : "", text_for_json(message));
    fprintf(stderr, "%s\n", text_for_terminal(message));
}

static void complain(Run *run, int code, const char *message) {
    run->code = code > run->code ? code : run->code;
    tell(&run->errors, message);
}

static bool load(Run *run, Text *text, const char *path, size_t limit) {
    int error = text_load(text, path, limit);
    path = text_for_line(path);
    if (error == EFBIG)
        complain(
            run, EXIT_REJECTED,
            formatted("%s:1:1: rejected: the file passes the limit of %zu bytes", path, limit));
    else if (error)
        complain(run, EXIT_USAGE,
                 formatted("phl-check: cannot read %s: %s", path, strerror(error)));
    return !error;
}

static void show_theorem(Run *run, const Summary *theorem, bool first) {
    if (!run->options.json) {
        printf("%s\n", theorem->statement);
        if (*theorem->parameters)
            printf(theorem->denied ? "  with %s\n" : "  for every %s\n", theorem->parameters);
        if (theorem->witness)
            printf("  %s at %s\n", theorem->denied ? "it fails" : "its assumptions hold",
                   theorem->witness);
        else
            puts("  no witness: its assumptions are not shown to hold anywhere");
        return;
    }
    text_format(&run->certificates, "%s{\"name\": %s, \"statement\": %s, ", first ? "" : ", ",
                text_for_json(theorem->name), text_for_json(theorem->statement));
    text_format(&run->certificates, "\"parameters\": %s, \"witness\": %s, \"values\": [%s]}",
                text_for_json(theorem->parameters),
                theorem->witness ? text_for_json(theorem->witness) : "null", theorem->values);
}

static void check_file(Run *run, const char *path) {
    Text text = {0};
    Verdict verdict = {0};
    if (load(run, &text, path, MAX_CERTIFICATE_BYTES))
        verdict =
            check_certificate(path, text.bytes, text.length,
                              (Input){run->options.specification, .text = run->specification});
    release(text.bytes);
    if (verdict.rejection)
        complain(run, EXIT_REJECTED, verdict.rejection);
    for (size_t i = 0; i < verdict.warnings.count; i++)
        tell(&run->warnings, verdict.warnings.items[i]);
    text_format(&run->certificates, "%s{\"file\": %s, \"accepted\": %s, \"theorems\": [",
                run->certificates.length ? ", " : "", text_for_json(path),
                verdict.theorems.count ? "true" : "false");
    for (size_t i = 0; i < verdict.theorems.count; i++) {
        verdict.theorems.items[i].path = path;
        PUSH(run->accepted, &verdict.theorems.items[i]);
        show_theorem(run, &verdict.theorems.items[i], i == 0);
    }
    text_add(&run->certificates, "]}");
    if (verdict.theorems.count && !run->options.json)
        printf("%s: accepted\n", text_for_line(path));
}

static const char *for_every(const char *parameters) {
    return *parameters ? formatted(", for every %s", parameters) : "";
}

// `found` is the accepted theorem of that name that serves best, or NULL.
static void show_comparison(Run *run, const Input *input, const Theorem *wanted,
                            const Summary *found) {
    const char *differing = found ? found->differing : NULL;
    bool met = differing && !*differing;
    text_format(&run->compared, "%s{\"theorem\": %s, \"met\": %s, \"by\": %s, \"differs\": %s}",
                run->compared.length ? ", " : "", text_for_json(wanted->name),
                met ? "true" : "false", found ? text_for_json(found->path) : "null",
                differing && !met ? text_for_json(differing) : "null");
    if (met && !run->options.json)
        printf("%s: %s has the same statement in %s\n", text_for_line(input->name), wanted->name,
               text_for_line(found->path));
    if (met)
        return;
    const char *instead = differing ? formatted("it differs in: %s\n  %s proves %s%s", differing,
                                                text_for_line(found->path), found->statement,
                                                for_every(found->parameters))
                                    : "none has a theorem of that name";
    complain(run, EXIT_REJECTED,
             formatted("%s: rejected: no accepted certificate proves %s%s\n  %s",
                       input_place(input, wanted->start), theorem_text(wanted, NULL),
                       for_every(parameters_text(wanted)), instead));
}

static void check_specification(void *context) {
    Run *run = context;
    const char *path = text_for_line(run->options.specification);
    const Source *source = source_read_file(run->options.specification, run->specification.bytes,
                                            run->specification.length);
    REQUIRE(source->own_theorems, "%s:1:1: rejected: the specification holds no theorem", path);
    Warnings warnings = comment_warnings(&source->input);
    for (size_t i = 0; i < warnings.count; i++)
        tell(&run->warnings, input_message(&source->input, warnings.items[i].offset, "warning",
                                           warnings.items[i].text));
    Map best = {0};
    for (size_t i = 0; i < run->accepted.count; i++) {
        const Summary *summary = run->accepted.items[i];
        uint64_t key = NAME_KEY(name_intern(summary->name, strlen(summary->name)));
        if (summary->differing && (!*summary->differing || !map_get(&best, key)))
            map_put(&best, key, summary);
    }
    for (size_t i = 0; i < source->theorems.count; i++) {
        const Theorem *wanted = &source->theorems.items[i];
        if (!wanted->imported)
            show_comparison(run, &source->input, wanted, map_get(&best, NAME_KEY(wanted->name)));
    }
}

static void *check_files(void *context) {
    Run *run = context;
    const char *path = run->options.specification;
    if (path && !load(run, &run->specification, path, MAX_SOURCE_BYTES))
        run->specification = (Text){0};
    for (size_t i = 0; i < run->options.certificates.count; i++)
        check_file(run, run->options.certificates.items[i]);
    const char *problem = run->specification.bytes ? attempt(check_specification, run) : NULL;
    if (problem)
        complain(run, EXIT_REJECTED, problem);
    return NULL;
}

static const char *items_of(Text list) {
    return list.length ? list.bytes : "";
}

static void show_json(const Run *run) {
    const char *path = run->options.specification;
    const char *compared =
        path ? formatted("\"specification\": {\"file\": %s, \"compared\": [%s]}, ",
                         text_for_json(path), items_of(run->compared))
             : "";
    owes_json = false;
    printf("{\"accepted\": %s, %s\"warnings\": [%s], \"certificates\": [%s], \"errors\": [%s]}\n",
           run->code ? "false" : "true", compared, items_of(run->warnings),
           items_of(run->certificates), items_of(run->errors));
}

int main(int count, char **arguments) {
    memory_adopt_gmp();
    memory_configure(SIZE_MAX, out_of_memory);
    Run run = {.options = options_read(count, arguments)};
    owes_json = run.options.json;
    if (run.options.mebibytes)
        memory_configure(run.options.mebibytes << 20, out_of_memory);
    limit_time((unsigned)run.options.seconds);
    if (!run_on_deep_stack(check_files, &run))
        out_of_memory();
    if (run.options.json)
        show_json(&run);
    if (fflush(stdout) || ferror(stdout))
        give_up("phl-check: cannot write to standard output");
    return run.code;
}
