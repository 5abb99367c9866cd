#include "support.h"

#include <fcntl.h>
#include <ftw.h>
#include <glob.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

char *source_path(const char *relative) {
    return formatted("%s/%s", SOURCE_ROOT, relative);
}

char *bin_path(const char *program) {
    return formatted("%s/%s", BIN_FOLDER, program);
}

// Not from `allocate`, because a test may call `release_all`.
static char scratch[4096];
static pid_t scratch_owner;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static void remove_scratch(void) {
    if (getpid() == scratch_owner)
        nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

char *temporary_folder(void) {
    if (!scratch_owner) {
        const char *parent = getenv("TMPDIR");
        snprintf(scratch, sizeof scratch, "%s/phl-test-XXXXXX", parent ? parent : "/tmp");
        cr_assert(mkdtemp(scratch), "cannot make %s", scratch);
        scratch_owner = getpid();
        atexit(remove_scratch);
    }
    char *folder = formatted("%s/XXXXXX", scratch);
    cr_assert(mkdtemp(folder), "cannot make %s", folder);
    return folder;
}

char *write_bytes(const char *folder, const char *name, const char *bytes, size_t length) {
    char *path = formatted("%s/%s", folder, name);
    FILE *file = fopen(path, "wb");
    bool written = file && fwrite(bytes, 1, length, file) == length;
    cr_assert(file && fclose(file) == 0 && written, "cannot write %s", path);
    return path;
}

char *write_file(const char *folder, const char *name, const char *text) {
    return write_bytes(folder, name, text, strlen(text));
}

char *read_file(const char *path) {
    Text text = {0};
    int error = text_load(&text, path, SIZE_MAX);
    cr_assert(!error, "cannot read %s: %s", path, strerror(error));
    return text.bytes;
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

static void collect_files(Paths *paths, const char *folder, const char *suffix) {
    glob_t found;
    if (glob(formatted("%s/*", folder), GLOB_MARK, NULL, &found) != 0)
        return;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        size_t length = strlen(path);
        if (path[length - 1] == '/')
            collect_files(paths, formatted("%.*s", (int)length - 1, path), suffix);
        else if (length >= strlen(suffix) && strcmp(path + length - strlen(suffix), suffix) == 0)
            PUSH(*paths, formatted("%s", path));
    }
    globfree(&found);
}

Paths files_under(const char *folder, const char *suffix) {
    Paths paths = {0};
    collect_files(&paths, folder, suffix);
    return paths;
}

static char *take_captured(int descriptor) {
    char *text = read_file(formatted("/proc/self/fd/%d", descriptor));
    close(descriptor);
    return text;
}

Outcome run_program(const char *const *arguments) {
    int out = memfd_create("out", MFD_CLOEXEC), err = memfd_create("err", MFD_CLOEXEC);
    cr_assert(out >= 0 && err >= 0, "cannot capture output");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, out, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, err, STDERR_FILENO);
    pid_t child = 0;
    int error =
        posix_spawnp(&child, arguments[0], &actions, NULL, (char *const *)arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    cr_assert(!error, "cannot start %s: %s", arguments[0], strerror(error));
    int status = 0;
    cr_assert(waitpid(child, &status, 0) == child, "lost %s", arguments[0]);
    int code = WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
    return (Outcome){code, take_captured(out), take_captured(err)};
}

void expect_contains(const char *text, const char *part, const char *file, int line) {
    cr_expect(text && strstr(text, part), "%s:%d: expected \"%s\" in:\n%.4000s", file, line, part,
              text ? text : "(nothing)");
}

void expect_exit(Outcome outcome, int code, const char *file, int line) {
    cr_expect(outcome.code == code, "%s:%d: expected exit %d, found %d:\n%.4000s%.4000s", file,
              line, code, outcome.code, outcome.out, outcome.err);
}

uint64_t random_below(uint64_t *state, uint64_t bound) {
    *state += 0x9e3779b97f4a7c15U;
    return hash_mix(hash_mix(0, *state), 1) % bound;
}
