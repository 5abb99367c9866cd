#include "driver/checker.h"

#include "base/terminal.h"
#include "driver/certificate/certificate.h"
#include "driver/pool.h"
#include "failure.h"

#include <errno.h>
#include <jansson.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define CHECKER "phl-check"
#define STANDARD_INPUT "/dev/stdin"

enum { EXIT_REJECTED = 1, EXIT_NOT_STARTED = 127, COMPLAINT_BYTES = 1 << 12 };

typedef struct {
    Submission submission;
    int complaints; // a file in memory, which is the checker's standard error
    Ending ending;
} CheckRequest;

static const char *checker_path(void) {
    char self[PATH_MAX] = "";
    if (readlink("/proc/self/exe", self, sizeof self - 1) < 0)
        return CHECKER;
    const char *beside = formatted("%s/" CHECKER, dirname(self));
    return access(beside, F_OK) ? CHECKER : beside;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

// A path must pass neither for an option nor, at the start of a message, for the checker's name.
static const char *as_operand(const char *path) {
    return path[0] == '-' || starts_with(path, CHECKER ": ") ? formatted("./%s", path) : path;
}

// The bytes go through a file in memory, which needs no disk and cannot be left behind.
static int become_checker(void *context, size_t job, int channel) {
    (void)job;
    const CheckRequest *request = context;
    Submission submission = request->submission;
    int file = memfd_create("certificate", MFD_CLOEXEC);
    int error = file < 0
                    ? errno
                    : write_all(file, submission.certificate.bytes, submission.certificate.length);
    if (!error &&
        (lseek(file, 0, SEEK_SET) < 0 || dup2(file, STDIN_FILENO) < 0 ||
         dup2(channel, STDOUT_FILENO) < 0 || dup2(request->complaints, STDERR_FILENO) < 0))
        error = errno;
    if (error) {
        dprintf(channel, "cannot pass the certificate to " CHECKER ": %s", strerror(error));
        return EXIT_NOT_STARTED;
    }
    const char *words[] = {checker_path(), "--json", STANDARD_INPUT, NULL, NULL, NULL};
    if (submission.specification) {
        words[3] = "--spec";
        words[4] = as_operand(submission.specification);
    }
    execvp(words[0], (char *const *)words);
    error = errno;
    dprintf(channel, "cannot run %s: %s; install it beside phl, or on PATH",
            text_for_line(words[0]), strerror(error));
    return EXIT_NOT_STARTED;
}

static void take_ending(void *context, size_t job, Ending ending) {
    (void)job;
    ((CheckRequest *)context)->ending = ending;
}

static const char *name_of(void *context, size_t job) {
    (void)job;
    return ((const CheckRequest *)context)->submission.name;
}

// Whatever the checker quotes, only the first line of a message starts at the margin.
static char *indented(const char *message) {
    Text text = {0};
    text_add(&text, "");
    for (const char *at = text_for_terminal(message); *at; at++)
        if (*at != '\n' || at[1]) {
            text_append(&text, at, 1);
            text_add(&text, *at == '\n' && !starts_with(at + 1, "  ") ? "  " : "");
        }
    return text.bytes;
}

static Check unaccepted(CheckVerdict verdict, const char *message) {
    return (Check){.verdict = verdict, .message = indented(message)};
}

static const char *member_text(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

static void read_theorem(Check *check, const json_t *theorem) {
    const char *name = member_text(theorem, "name");
    const json_t *values = json_object_get(theorem, "values");
    if (!name)
        return;
    Accepted *accepted = allocate(1, sizeof *accepted);
    accepted->has_witness = member_text(theorem, "witness");
    for (size_t i = 0; i < json_array_size(values); i++) {
        const char *value = json_string_value(json_array_get(values, i));
        PUSH(accepted->values, formatted("%s", value ? value : ""));
    }
    map_put(&check->theorems, NAME_KEY(name_intern(name, strlen(name))), accepted);
}

// jansson's accessors give NULL or 0 for what is absent or of another type.
static Check read_acceptance(const json_t *answer) {
    const json_t *certificates = json_object_get(answer, "certificates");
    const json_t *certificate = json_array_get(certificates, 0);
    const json_t *theorems = json_object_get(certificate, "theorems");
    if (!json_is_true(json_object_get(answer, "accepted")) || json_array_size(certificates) != 1 ||
        !json_is_true(json_object_get(certificate, "accepted")) || !json_array_size(theorems) ||
        json_array_size(json_object_get(answer, "errors")))
        return unaccepted(CHECK_FAILED, CHECKER " exited with code 0, but gave no answer that "
                                                "accepts the certificate; install it again");
    Check check = {.verdict = CHECK_ACCEPTED};
    for (size_t i = 0; i < json_array_size(theorems); i++)
        read_theorem(&check, json_array_get(theorems, i));
    return check;
}

// A rejection starts with its place, and the checker's own troubles with its name.
static Check read_refusal(const CheckRequest *request, const json_t *errors) {
    Text message = {0};
    bool rejected = false;
    for (size_t i = 0; i < json_array_size(errors); i++) {
        const char *error = json_string_value(json_array_get(errors, i));
        if (!error)
            continue;
        rejected |= request->ending.code == EXIT_REJECTED && !starts_with(error, CHECKER ": ");
        bool placed = starts_with(error, STANDARD_INPUT ":");
        text_format(&message, "%s%s\n", placed ? text_for_line(request->submission.name) : "",
                    error + (placed ? strlen(STANDARD_INPUT) : 0));
    }
    if (message.length)
        return unaccepted(rejected ? CHECK_REJECTED : CHECK_FAILED, message.bytes);
    char said[COMPLAINT_BYTES] = "";
    bool spoke = pread(request->complaints, said, sizeof said - 1, 0) > 0;
    return unaccepted(CHECK_FAILED, formatted(CHECKER " %s%s%s", ending_text(request->ending),
                                              spoke ? ":\n" : "", said));
}

static Check read_answer(const CheckRequest *request) {
    Ending ending = request->ending;
    if (ending.timed_out)
        return unaccepted(CHECK_FAILED, CHECKER " ran out of time; a longer --timeout may help");
    if (ending.code == EXIT_NOT_STARTED && ending.output.length)
        return unaccepted(CHECK_FAILED, ending.output.bytes);
    json_t *answer =
        json_loadb(ending.output.bytes, ending.output.length, JSON_REJECT_DUPLICATES, NULL);
    Check check = ending.code ? read_refusal(request, json_object_get(answer, "errors"))
                              : read_acceptance(answer);
    json_decref(answer);
    return check;
}

Check check_certificate(Submission submission) {
    CheckRequest request = {submission, memfd_create("complaints", MFD_CLOEXEC), {.code = 0}};
    if (request.complaints < 0)
        return unaccepted(CHECK_FAILED, formatted("cannot run " CHECKER ": %s", strerror(errno)));
    pool_run(&(Pool){1, 1, submission.seconds, &request, become_checker, take_ending,
                     submission.shows_progress ? "checking" : NULL, name_of});
    Check check = read_answer(&request);
    close(request.complaints);
    return check;
}

const Accepted *check_find(const Check *check, const Theorem *theorem) {
    return map_get(&check->theorems, NAME_KEY(theorem->name));
}

static char *omission(const Theorem *theorem) {
    return formatted("the answer of " CHECKER " does not name the theorem %s", theorem->name);
}

const char *check_doubt(const Check *check, const Theorem *theorem, Names values) {
    const Accepted *accepted = check_find(check, theorem);
    if (!accepted)
        return omission(theorem);
    bool same = accepted->values.count == values.count;
    for (size_t i = 0; same && i < values.count; i++)
        same = strcmp(accepted->values.items[i], values.items[i]) == 0;
    return same ? NULL
                : formatted("the answer of " CHECKER " has other values for %s", theorem->name);
}

void check_require_all(Check *check, const Source *source) {
    for (size_t i = 0; check->verdict == CHECK_ACCEPTED && i < source->theorems.count; i++)
        if (!source->theorems.items[i].imported && !check_find(check, &source->theorems.items[i]))
            *check = unaccepted(CHECK_FAILED, omission(&source->theorems.items[i]));
}

typedef struct {
    Text certificate;
    const Source *source;
} Reading;

static void read_own_source(void *context) {
    Reading *reading = context;
    Document *document = allocate(1, sizeof *document);
    document_read(document, reading->certificate.bytes, reading->certificate.length);
    reading->source = certificate_source(document);
    REQUIRE(reading->source->own_theorems, "its source holds no theorem");
}

Check check_whole(Submission submission) {
    Check check = check_certificate(submission);
    if (check.verdict != CHECK_ACCEPTED)
        return check;
    Reading reading = {submission.certificate, NULL};
    const char *problem = attempt(read_own_source, &reading);
    if (problem)
        return unaccepted(
            CHECK_FAILED,
            formatted(CHECKER " accepts a certificate that phl cannot read: %s", problem));
    check.source = reading.source;
    check_require_all(&check, check.source);
    return check;
}
