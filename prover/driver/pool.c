#include "driver/pool.h"

#include "base/attempt.h"
#include "base/terminal.h"
#include "memory.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { TICK_MILLISECONDS = 100, SHELF_BYTES = 1 << 20 };

typedef struct {
    pid_t process; // 0 once it has ended
    int channel;
    double start;
    Ending ending;
} Job;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static Job start_job(const Pool *pool, size_t number) {
    int ends[2];
    REQUIRE(!pipe2(ends, O_CLOEXEC), "phl: cannot open a pipe: %s", strerror(errno));
    fflush(NULL);
    pid_t parent = getpid(), process = fork();
    REQUIRE(process >= 0, "phl: cannot start a process: %s", strerror(errno));
    if (!process) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        close(ends[0]);
        _exit(getppid() == parent ? pool->work(pool->context, number, ends[1]) : EXIT_FAILURE);
    }
    close(ends[1]);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    return (Job){.process = process, .channel = ends[0], .start = now()};
}

// Returns what `read` does.
static ssize_t receive(Job *job) {
    char chunk[1 << 16];
    ssize_t length = read(job->channel, chunk, sizeof chunk);
    text_append(&job->ending.output, chunk, length > 0 ? (size_t)length : 0);
    return length;
}

// Memory that later jobs do not inherit. A fork takes time for each page that is
// inherited, and those bytes would count against the job's limit.
typedef struct {
    char *next;
    size_t room;
} Shelf;

static Text shelve(Shelf *shelf, Text text) {
    if (text.length >= shelf->room) {
        shelf->room = text.length + SHELF_BYTES;
        shelf->next =
            mmap(NULL, shelf->room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        REQUIRE(shelf->next != MAP_FAILED, "phl: out of memory");
        madvise(shelf->next, shelf->room, MADV_DONTFORK);
    }
    Text moved = {memcpy(shelf->next, text.bytes, text.length), text.length, 0};
    shelf->next += text.length + 1;
    shelf->room -= text.length + 1;
    release(text.bytes);
    return moved;
}

// False if the job goes on.
static bool tend(const Pool *pool, Shelf *shelf, Job *job) {
    bool closed = receive(job) == 0;
    job->ending.seconds = now() - job->start;
    if (!closed && (pool->seconds <= 0 || job->ending.seconds < pool->seconds))
        return false;
    job->ending.timed_out = !closed;
    if (!closed)
        kill(job->process, SIGKILL);
    int status = 0;
    while (waitpid(job->process, &status, 0) < 0)
        REQUIRE(errno == EINTR, "phl: cannot wait for a process: %s", strerror(errno));
    receive(job);
    close(job->channel);
    job->ending.output = shelve(shelf, job->ending.output);
    job->ending.code = WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
    if (job->ending.code == -SIGABRT && aborts_on_bug())
        abort();
    job->process = 0;
    return true;
}

static void show_progress(const Pool *pool, size_t number, const Job *job) {
    SCOPED char *line =
        formatted("[%zu/%zu] %s %s, %.0f s", number + 1, pool->count, pool->activity,
                  pool->name(pool->context, number), job->ending.seconds);
    progress_show(line);
}

void pool_run(const Pool *pool) {
    SCOPED Job *jobs = allocate(pool->count, sizeof *jobs);
    SCOPED size_t *running = allocate(pool->at_once, sizeof *running);
    SCOPED struct pollfd *channels = allocate(pool->at_once, sizeof *channels);
    Shelf shelf = {0};
    size_t started = 0, finished = 0, active = 0;
    for (double next_progress = now() + 1; finished < pool->count;) {
        for (; active < pool->at_once && started < pool->count; started++) {
            jobs[started] = start_job(pool, started);
            running[active++] = started;
        }
        for (size_t i = 0; i < active; i++)
            channels[i] = (struct pollfd){.fd = jobs[running[i]].channel, .events = POLLIN};
        poll(channels, active, TICK_MILLISECONDS);
        for (size_t i = active; i-- > 0;)
            if (tend(pool, &shelf, &jobs[running[i]]))
                running[i] = running[--active];
        for (; finished < started && !jobs[finished].process; finished++) {
            if (pool->activity)
                progress_clear();
            pool->finish(pool->context, finished, jobs[finished].ending);
        }
        if (pool->activity && finished < started && now() >= next_progress) {
            show_progress(pool, finished, &jobs[finished]);
            next_progress = now() + TICK_MILLISECONDS / 1e3;
        }
    }
}

size_t processor_count(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) ? 1 : (size_t)CPU_COUNT(&allowed);
}

char *ending_text(Ending ending) {
    if (ending.code >= 0)
        return formatted("exited with code %d", ending.code);
    return formatted("was ended by signal %d (%s)%s", -ending.code, strsignal(-ending.code),
                     ending.code == -SIGKILL ? ", perhaps for lack of memory" : "");
}
