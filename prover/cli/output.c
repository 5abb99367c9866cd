#include "cli/output.h"

#include "cli/command.h"
#include "failure.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

// For the handlers of signals and of exhausted memory.
static char unfinished[PATH_MAX]; // the file being written
static volatile sig_atomic_t progress_is_shown;
static pid_t guarded;

int write_all(int descriptor, const char *bytes, size_t length) {
    while (length) {
        ssize_t written = write(descriptor, bytes, length);
        if (written < 0 && errno != EINTR)
            return errno;
        bytes += written < 0 ? 0 : written;
        length -= written < 0 ? 0 : (size_t)written;
    }
    return 0;
}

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

static void require_written(const char *path, int error) {
    REQUIRE(!error, "phl: cannot write %s: %s", path, strerror(error));
}

// The file behind a symbolic link is replaced, not the link.
static char *resolved(const char *path) {
    char real[PATH_MAX];
    return formatted("%s", realpath(path, real) ? real : path);
}

void output_require_writable(const char *path, const char *input) {
    struct stat target, origin;
    if (strcmp(path, "-") == 0)
        return;
    bool exists = !stat(path, &target);
    require_written(path, !exists && errno != ENOENT ? errno : 0);
    require_written(path, exists && S_ISDIR(target.st_mode) ? EISDIR : 0);
    if (exists && !S_ISREG(target.st_mode))
        return;
    REQUIRE(!exists || stat(input, &origin) || origin.st_dev != target.st_dev ||
                origin.st_ino != target.st_ino,
            "phl: cannot write %s: it is the input", path);
    require_written(path, access(dirname(resolved(path)), W_OK | X_OK) ? errno : 0);
}

static int write_in_place(const char *path, Text text) {
    int file = open(path, O_WRONLY | O_CLOEXEC);
    if (file < 0)
        return errno;
    int error = write_all(file, text.bytes, text.length);
    return close(file) && !error ? errno : error;
}

static int replace(const char *path, Text text, mode_t mode) {
    const char *folder = dirname(formatted("%s", path));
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
    return error;
}

void output_write(const char *path, Text text) {
    if (strcmp(path, "-") == 0) {
        fflush(stdout);
        require_written("to standard output", write_all(STDOUT_FILENO, text.bytes, text.length));
        return;
    }
    struct stat target;
    bool exists = !stat(path, &target);
    mode_t mask = umask(0);
    umask(mask);
    int error = exists && !S_ISREG(target.st_mode)
                    ? write_in_place(path, text)
                    : replace(resolved(path), text, exists ? target.st_mode & 0777 : 0666 & ~mask);
    unfinished[0] = '\0';
    require_written(path, error);
}

static bool is_terminal(int descriptor) {
    const char *kind = getenv("TERM");
    return isatty(descriptor) && !(kind && strcmp(kind, "dumb") == 0);
}

const char *coloured(Colour colour, const char *text) {
    const char *refusal = getenv("NO_COLOR");
    if ((refusal && *refusal) || !is_terminal(STDOUT_FILENO))
        return text;
    return formatted("\033[1;%dm%s\033[0m", (int)colour, text);
}

void progress_show(const char *text) {
    if (!is_terminal(STDERR_FILENO))
        return;
    struct winsize size;
    size_t width = !ioctl(STDERR_FILENO, TIOCGWINSZ, &size) && size.ws_col ? size.ws_col : 80;
    char *line = text_for_terminal(text);
    size_t length = strcspn(line, "\n");
    length = length < width ? length : width - 1;
    while (length && ((unsigned char)line[length] & 0xc0) == 0x80)
        length--;
    progress_is_shown = true;
    fprintf(stderr, ERASE_LINE "%.*s", (int)length, line);
    release(line);
}

void progress_clear(void) {
    if (progress_is_shown)
        write_all(STDERR_FILENO, ERASE_LINE, strlen(ERASE_LINE));
    progress_is_shown = false;
}
