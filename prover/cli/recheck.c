// phl recheck: runs the checker on every certificate of an archive.
#include "cli/command.h"
#include "cli/output.h"
#include "driver/checker.h"
#include "failure.h"
#include "report/explain/notation.h"

#include <errno.h>
#include <fts.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define SUFFIX ".cert.yaml"

typedef struct {
    Names paths;
    size_t counts[CHECK_FAILED + 1];
    Text cases; // of JUnit
} Run;

static bool is_certificate(const char *path) {
    size_t length = strlen(path);
    return length >= strlen(SUFFIX) && strcmp(path + length - strlen(SUFFIX), SUFFIX) == 0;
}

// A link to a folder is followed only where it is named, so no walk goes round in a circle.
static void find_certificates(Names *found, const char *root) {
    FTS *walk =
        fts_open((char *[]){(char *)root, NULL}, FTS_PHYSICAL | FTS_COMFOLLOW | FTS_NOCHDIR, NULL);
    REQUIRE(walk, "phl recheck: cannot read %s: %s", root, strerror(errno));
    const char *problem = NULL;
    for (const FTSENT *entry; !problem && (errno = 0, entry = fts_read(walk));) {
        int kind = entry->fts_info;
        if (kind == FTS_DNR || kind == FTS_ERR || kind == FTS_NS)
            problem = formatted("%s: %s", entry->fts_path, strerror(entry->fts_errno));
        else if (kind != FTS_D && kind != FTS_DP &&
                 (entry->fts_level == FTS_ROOTLEVEL || is_certificate(entry->fts_name)))
            PUSH(*found, formatted("%s", entry->fts_path));
    }
    if (!problem && errno)
        problem = formatted("%s: %s", root, strerror(errno));
    fts_close(walk);
    REQUIRE(!problem, "phl recheck: cannot read %s", problem);
}

static int compare_paths(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

typedef struct {
    size_t number, count;
} Shard;

static Shard read_shard(const Arguments *arguments) {
    const char *text = option_text(arguments, "shard");
    if (!text)
        return (Shard){1, 1};
    char *end = NULL;
    Shard shard = {strtoul(text, &end, 10), 0};
    shard.count = *end == '/' ? strtoul(end + 1, &end, 10) : 0;
    if (*end || text[strspn(text, "0123456789/")] || !shard.number || shard.number > shard.count)
        usage_error(arguments->command, "--shard needs K/N with 1 <= K <= N, not '%s'", text);
    return shard;
}

// Sorted, so that every machine deals the same certificates to the same shard.
static Names deal(Names paths, Shard shard) {
    qsort((void *)paths.items, paths.count, sizeof *paths.items, compare_paths);
    Names dealt = {0};
    for (size_t i = 0, position = 0; i < paths.count; i++)
        if ((!i || strcmp(paths.items[i - 1], paths.items[i]) != 0) &&
            position++ % shard.count + 1 == shard.number)
            PUSH(dealt, paths.items[i]);
    return dealt;
}

// A source that is there but cannot be read is passed on too, and fails the check.
static const char *source_beside(const char *path) {
    if (!is_certificate(path))
        return NULL;
    const char *source = formatted("%.*s.phl", (int)(strlen(path) - strlen(SUFFIX)), path);
    struct stat status;
    return !lstat(source, &status) || errno != ENOENT ? source : NULL;
}

static int work(void *context, size_t job, int channel) {
    const char *path = ((const Run *)context)->paths.items[job];
    return become_checker(path, source_beside(path), channel);
}

static void add_case(Text *xml, const char *path, Check check, double seconds) {
    text_add(xml, "  <testcase classname=\"phl-check\" name=\"");
    add_escaped(xml, MEDIUM_HTML, path);
    text_format(xml, "\" time=\"%.3f\">", seconds);
    if (check.message) {
        const char *element = check.verdict == CHECK_REJECTED ? "failure" : "error";
        text_format(xml, "<%s message=\"", element);
        add_escaped(xml, MEDIUM_HTML,
                    formatted("%.*s", (int)strcspn(check.message, "\n"), check.message));
        text_add(xml, "\">");
        add_escaped(xml, MEDIUM_HTML, check.message);
        text_format(xml, "</%s>", element);
    }
    text_add(xml, "</testcase>\n");
}

static void finish(void *context, size_t job, Ending ending) {
    static const char *const words[] = {"accepted", "rejected", "not checked"};
    static const Colour colours[] = {COLOUR_GREEN, COLOUR_RED, COLOUR_YELLOW};
    Run *run = context;
    const char *path = run->paths.items[job];
    Check check = check_of(ending);
    run->counts[check.verdict]++;
    Text name = {0};
    add_escaped(&name, MEDIUM_TEXT, path);
    printf("%s: %s%s\n", name.bytes, coloured(colours[check.verdict], words[check.verdict]),
           check.verdict == CHECK_ACCEPTED && !source_beside(path) ? " (no source beside it)" : "");
    fflush(stdout);
    if (check.message)
        fprintf(stderr, "%s\n", text_for_terminal(check.message));
    add_case(&run->cases, path, check, ending.seconds);
}

static const char *name_of(void *context, size_t job) {
    return ((const Run *)context)->paths.items[job];
}

static void write_junit(const Run *run, const char *path) {
    Text xml = {0};
    text_format(&xml,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<testsuite name=\"phl recheck\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n"
                "%s</testsuite>\n",
                run->paths.count, run->counts[CHECK_REJECTED], run->counts[CHECK_FAILED],
                run->cases.length ? run->cases.bytes : "");
    output_write(path, xml);
}

static int run_recheck(const Arguments *arguments) {
    Shard shard = read_shard(arguments);
    size_t jobs = option_count(arguments, "jobs", processor_count(), 256);
    double seconds = option_number(arguments, "timeout", 0, 0.001, 1e9);
    const char *junit = option_text(arguments, "junit");
    Names found = {0};
    for (size_t i = 0; i < arguments->operands.count; i++)
        find_certificates(&found, arguments->operands.items[i]);
    REQUIRE(found.count, "phl recheck: found no certificate; their names end in " SUFFIX);
    for (size_t i = 0; junit && i < found.count; i++)
        output_require_writable(junit, found.items[i]);
    Run run = {.paths = deal(found, shard)};
    pool_run(&(Pool){run.paths.count, jobs, seconds, &run, work, finish, "checking", name_of});
    if (junit)
        write_junit(&run, junit);
    printf("%zu of %zu certificates accepted", run.counts[CHECK_ACCEPTED], run.paths.count);
    printf(shard.count > 1 ? " in shard %zu/%zu\n" : "\n", shard.number, shard.count);
    return run.counts[CHECK_REJECTED] ? EXIT_FALSE
           : run.counts[CHECK_FAILED] ? EXIT_UNKNOWN
                                      : EXIT_OK;
}

const Command recheck_command = {
    .name = "recheck",
    .operands = "PATH...",
    .least = 1,
    .most = SIZE_MAX,
    .summary = "check every certificate under some folders",
    .description =
        "Runs phl-check on each file that is named, and on each *" SUFFIX " under each folder. "
        "Where NAME.phl lies beside NAME" SUFFIX
        ", the certificate must prove all its theorems.\n\n"
        "Exits with 0 if all are accepted, 1 if one is rejected, 2 for bad usage or if there is no "
        "certificate, and 3 if none is rejected but the checker could not finish one.",
    .examples = "phl recheck proofs\n"
                "phl recheck archive --shard 2/8 --junit shard-2.xml",
    .options =
        (const Option[]){
            {"jobs", 'j', "N", "checkers at once (default: one for each processor)"},
            {"junit", 0, "FILE", "also write the results as JUnit XML"},
            {"shard", 0, "K/N", "check only the K-th of N parts, counting from 1"},
            {"timeout", 0, "SECONDS", "the time for each certificate (default: no limit)"},
            {0},
        },
    .run = run_recheck,
};
