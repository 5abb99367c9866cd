#include "driver/checker.h"

#include "cli/output.h"
#include "memory.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define CHECKER "phl-check"
#define STANDARD_INPUT "/dev/stdin"

enum { EXIT_REJECTED = 1, EXIT_NOT_STARTED = 127 };

static const char *checker_path(void) {
    char self[PATH_MAX] = "";
    if (readlink("/proc/self/exe", self, sizeof self - 1) < 0)
        return CHECKER;
    const char *beside = formatted("%s/" CHECKER, dirname(self));
    return access(beside, F_OK) ? CHECKER : beside;
}

static const char *as_operand(const char *path) {
    return path[0] == '-' ? formatted("./%s", path) : path;
}

int become_checker(const char *certificate, const char *spec, int channel) {
    const char *words[] = {checker_path(), as_operand(certificate), NULL, NULL, NULL};
    if (spec) {
        words[3] = words[1];
        words[1] = "--spec";
        words[2] = as_operand(spec);
    }
    int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (nowhere >= 0 && dup2(nowhere, STDOUT_FILENO) >= 0 && dup2(channel, STDERR_FILENO) >= 0)
        execvp(words[0], (char *const *)words);
    dprintf(channel, "cannot run %s: %s; install it beside phl, or on PATH", words[0],
            strerror(errno));
    return EXIT_NOT_STARTED;
}

Check check_of(Ending ending) {
    Text said = ending.output;
    while (said.length && said.bytes[said.length - 1] == '\n')
        said.bytes[--said.length] = '\0';
    if (ending.timed_out)
        return (Check){CHECK_FAILED, CHECKER " ran out of time; a longer --timeout may help"};
    if (!ending.code)
        return (Check){CHECK_ACCEPTED, NULL};
    if (said.length && ending.code == EXIT_NOT_STARTED)
        return (Check){CHECK_FAILED, said.bytes};
    // A rejection starts with its place, and the checker's own troubles with its name.
    if (said.length && ending.code == EXIT_REJECTED &&
        strstr(said.bytes, CHECKER ": ") != said.bytes)
        return (Check){CHECK_REJECTED, said.bytes};
    return (Check){CHECK_FAILED, formatted(CHECKER " %s%s%s", ending_text(ending),
                                           said.length ? ":\n" : "", said.bytes)};
}

typedef struct {
    Text certificate;
    const char *name;
    Check check;
} Request;

// The bytes go through a file in memory, which needs no disk and cannot be left behind.
static int check_bytes(void *context, size_t job, int channel) {
    (void)job;
    const Request *request = context;
    int file = memfd_create("certificate", MFD_CLOEXEC);
    int error =
        file < 0 ? errno : write_all(file, request->certificate.bytes, request->certificate.length);
    if (!error && (lseek(file, 0, SEEK_SET) < 0 || dup2(file, STDIN_FILENO) < 0))
        error = errno;
    if (!error)
        return become_checker(STANDARD_INPUT, NULL, channel);
    dprintf(channel, "cannot pass the certificate to " CHECKER ": %s", strerror(error));
    return EXIT_NOT_STARTED;
}

static void take_verdict(void *context, size_t job, Ending ending) {
    (void)job;
    Request *request = context;
    request->check = check_of(ending);
    const char *message = request->check.message;
    if (message && strncmp(message, STANDARD_INPUT, strlen(STANDARD_INPUT)) == 0)
        request->check.message = formatted("%s%s", request->name, message + strlen(STANDARD_INPUT));
}

static const char *name_of(void *context, size_t job) {
    (void)job;
    return ((const Request *)context)->name;
}

Check check_certificate(Text certificate, const char *name, double seconds) {
    Request request = {certificate, name, {CHECK_FAILED, NULL}};
    pool_run(&(Pool){1, 1, seconds, &request, check_bytes, take_verdict, "checking", name_of});
    return request.check;
}
