#include "cli/output.h"

#include "base/scoped.h"
#include "base/terminal.h"
#include "cli/command.h"
#include "failure.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <linux/magic.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

enum { MOST_LINKS = 40 }; // as in Linux

// For the handlers of signals and of exhausted memory.
static char unfinished[PATH_MAX]; // the file being written
static pid_t guarded;

// Safe in a signal handler. A forked process leaves the talking to its parent.
static void abandon(const char *message) {
    if (getpid() != guarded)
        return;
    unlink(unfinished);
    progress_clear();
    write_all(STDERR_FILENO, message, strlen(message));
}

static void on_interrupt(int number) {
    abandon("phl: interrupted\n");
    raise(number); // the handler has been reset, so the shell sees the signal
}

static void on_exhaustion(void) {
    abandon("phl: out of memory\n");
    _exit(EXIT_UNKNOWN);
}

void output_guard(void) {
    guarded = getpid();
    memory_configure(SIZE_MAX / 2, on_exhaustion);
    memory_adopt_gmp();
    const int interrupts[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < LENGTH(interrupts); i++) {
        struct sigaction action;
        if (sigaction(interrupts[i], NULL, &action) || action.sa_handler == SIG_IGN)
            continue; // as under nohup
        action = (struct sigaction){.sa_handler = on_interrupt, .sa_flags = (int)SA_RESETHAND};
        sigaction(interrupts[i], &action, NULL);
    }
    signal(SIGXFSZ, SIG_IGN); // so that the write fails instead
    signal(SIGCHLD, SIG_DFL); // if it is ignored, the exit codes of children are lost
    // A closed standard stream would lend its number to the next pipe.
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0)
            return;
}

bool output_finish(void) {
    if (!fflush(stdout) && !ferror(stdout))
        return true;
    fprintf(stderr, "phl: cannot write to standard output: %s\n", strerror(errno));
    return false;
}

static const char *target_name(const char *path) {
    return strcmp(path, "-") == 0 ? "to standard output" : text_for_line(path);
}

static void require_written(const char *path, int error) {
    REQUIRE(!error, "phl: cannot write %s: %s", target_name(path), strerror(error));
}

static const char *folder_of(const char *path) {
    return dirname(formatted("%s", path));
}

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_open_as(int descriptor, const struct stat *file) {
    struct stat open;
    return !fstat(descriptor, &open) && same_file(&open, file);
}

// Where the bytes for a path go.
typedef struct {
    int descriptor;   // one that this process was given, or else -1
    const char *file; // otherwise the path behind all links, which need not exist
    bool exists, in_place;
    struct stat status; // if it exists
} Target;

// A link in /proc stands for an open file, whatever it reads as. /dev/stdout leads to one.
static void follow_links(Target *target) {
    char link[PATH_MAX];
    for (size_t i = 0; i < MOST_LINKS; i++) {
        ssize_t length = readlink(target->file, link, sizeof link);
        if (length <= 0)
            return;
        const char *folder = folder_of(target->file);
        struct statfs system;
        if (!statfs(folder, &system) && system.f_type == PROC_SUPER_MAGIC) {
            int number = (int)strtol(basename(formatted("%s", target->file)), NULL, 10);
            target->in_place = true;
            target->descriptor =
                target->exists && is_open_as(number, &target->status) ? number : -1;
            return;
        }
        target->file = link[0] == '/' ? formatted("%.*s", (int)length, link)
                                      : formatted("%s/%.*s", folder, (int)length, link);
    }
}

// A log that a standard stream is writing to is continued, under whatever name, and not replaced.
static Target target_of(const char *path) {
    Target target = {.descriptor = -1, .file = path};
    if (strcmp(path, "-") == 0) {
        target.descriptor = STDOUT_FILENO;
        target.exists = !fstat(STDOUT_FILENO, &target.status);
        return target;
    }
    target.exists = !stat(path, &target.status);
    require_written(path, !target.exists && errno != ENOENT ? errno : 0);
    require_written(path, target.exists && S_ISDIR(target.status.st_mode) ? EISDIR : 0);
    target.in_place = target.exists && !S_ISREG(target.status.st_mode);
    for (int stream = STDERR_FILENO; stream >= STDOUT_FILENO; stream--)
        if (target.exists && !target.in_place && is_open_as(stream, &target.status))
            target.descriptor = stream;
    follow_links(&target);
    return target;
}

bool output_is_standard(const char *path) {
    return target_of(path).descriptor == STDOUT_FILENO;
}

void output_require_writable(const char *path) {
    Target target = target_of(path);
    if (target.descriptor < 0 && !target.in_place)
        require_written(path, access(folder_of(target.file), W_OK | X_OK) ? errno : 0);
}

static bool holds(const char *path, const struct stat *status, Text content) {
    SCOPED Text text = {0};
    return content.length && (size_t)status->st_size == content.length &&
           !text_load(&text, path, content.length) && text.length == content.length &&
           memcmp(text.bytes, content.bytes, content.length) == 0;
}

void output_require_apart(const char *path, const char *input, Text content) {
    Target target = target_of(path);
    struct stat origin;
    if (!target.exists || !S_ISREG(target.status.st_mode) ||
        (strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &origin) : stat(input, &origin)))
        return;
    // A pipe does not tell which file feeds it.
    bool piped = !S_ISREG(origin.st_mode) && holds(target.file, &target.status, content);
    REQUIRE(!piped && !same_file(&origin, &target.status), "phl: cannot write %s: it is the input",
            target_name(path));
}

void output_require_apart_from_imports(const char *path, const Source *source) {
    for (const Input *file = source ? source->input.next : NULL; file; file = file->next)
        output_require_apart(path, strcmp(file->name, "-") == 0 ? "./-" : file->name, (Text){0});
}

static int append(const char *path, Text text) {
    int file = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    if (file < 0)
        return errno;
    int error = write_all(file, text.bytes, text.length);
    return close(file) && !error ? errno : error;
}

// Makes a rename outlast a power cut, where the folder can be opened and its file system can.
static int sync_folder(const char *path) {
    int folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0)
        return 0;
    int error = fsync(folder) && errno != EINVAL ? errno : 0;
    close(folder);
    return error;
}

static int replace(const char *path, Text text, mode_t mode) {
    const char *folder = folder_of(path);
    if (snprintf(unfinished, sizeof unfinished, "%s/.phl-XXXXXX", folder) >= PATH_MAX)
        return ENAMETOOLONG;
    int file = mkstemp(unfinished);
    if (file < 0)
        return errno;
    (void)fchmod(file, mode); // some file systems have no modes
    int error = write_all(file, text.bytes, text.length);
    if (!error && fsync(file))
        error = errno;
    if (close(file) && !error)
        error = errno;
    if (!error && rename(unfinished, path))
        error = errno;
    if (error)
        unlink(unfinished);
    return error ? error : sync_folder(folder);
}

void output_write(const char *path, Text text) {
    Target target = target_of(path);
    mode_t mask = umask(0);
    umask(mask);
    mode_t mode = target.exists ? target.status.st_mode & 0777 : 0666 & ~mask;
    fflush(stdout);
    int error = target.descriptor >= 0 ? write_all(target.descriptor, text.bytes, text.length)
                : target.in_place      ? append(target.file, text)
                                       : replace(target.file, text, mode);
    unfinished[0] = '\0';
    require_written(path, error);
}
