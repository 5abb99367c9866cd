// phl recheck: runs the checker on every certificate of an archive, and says what that leaves open.
#include "base/each.h"
#include "base/terminal.h"
#include "cli/command.h"
#include "cli/output.h"
#include "driver/audit.h"
#include "driver/pool.h"
#include "failure.h"
#include "report/junit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NO_CERTIFICATE "phl recheck: found no certificate; their names end in " CERTIFICATE_SUFFIX

typedef struct {
    bool strict;
    FILE *verdicts; // standard output, unless the XML goes there
    size_t certificates, accepted, warnings;
    Junit junit;
} RecheckRun;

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

static const char *verdict_words(const Audit *audit, int descriptor) {
    switch (audit->verdict) {
    case CHECK_REJECTED: return coloured(descriptor, COLOUR_RED, "rejected");
    case CHECK_FAILED: return coloured(descriptor, COLOUR_YELLOW, "not checked");
    case CHECK_ACCEPTED: break;
    }
    if (!audit->filing.certificate)
        return coloured(descriptor, COLOUR_YELLOW, "no certificate");
    return formatted("%s%s", coloured(descriptor, COLOUR_GREEN, "accepted"),
                     audit->filing.source ? "" : " (no source beside it)");
}

static void take_audit(void *context, const Audit *audit) {
    RecheckRun *run = context;
    run->certificates += audit->filing.certificate != NULL;
    run->accepted += audit->filing.certificate && audit->verdict == CHECK_ACCEPTED;
    run->warnings += audit->warnings.count;
    fprintf(run->verdicts, "%s: %s\n", text_for_line(filing_path(audit->filing)),
            verdict_words(audit, fileno(run->verdicts)));
    fflush(run->verdicts);
    if (audit->message)
        fprintf(stderr, "%s\n", audit->message);
    for (size_t i = 0; i < audit->warnings.count; i++)
        fprintf(stderr, "%s\n", audit->warnings.items[i]);
    junit_add(&run->junit, audit, run->strict);
}

static void prepare_junit(const char *path, Archive archive) {
    output_require_writable(path);
    EACH_VALUE(filing, archive) {
        if (filing.certificate)
            output_require_apart(path, filing.certificate, (Text){0});
        if (filing.source)
            output_require_apart(path, filing.source, (Text){0});
        if (filing.source && !access(path, F_OK))
            output_require_apart_from_imports(path, source_at(filing.source));
    }
}

static void print_summary(const RecheckRun *run, Shard shard) {
    fprintf(run->verdicts, "%zu of %zu certificates accepted", run->accepted, run->certificates);
    if (shard.count > 1)
        fprintf(run->verdicts, " in shard %zu/%zu", shard.number, shard.count);
    if (run->strict && run->warnings)
        fprintf(run->verdicts, "; %zu warning%s, which --strict refuses", run->warnings,
                run->warnings > 1 ? "s" : "");
    fputs("\n", run->verdicts);
}

static int run_recheck(const Arguments *arguments) {
    Shard shard = read_shard(arguments);
    size_t jobs = option_count(arguments, "jobs", processor_count(), 256);
    double seconds = option_number(arguments, "timeout", 0, 0.001, 1e9);
    const char *junit = option_text(arguments, "junit");
    Archive archive = archive_find(arguments->operands);
    REQUIRE(archive.count, NO_CERTIFICATE);
    if (junit)
        prepare_junit(junit, archive);
    RecheckRun run = {.strict = option_text(arguments, "strict"),
                      .verdicts = junit && output_is_standard(junit) ? stderr : stdout};
    audit_archive(&(Auditor){archive_shard(archive, shard.number, shard.count), jobs, seconds,
                             take_audit, &run});
    if (junit)
        output_write(junit, junit_text(&run.junit));
    REQUIRE(run.junit.failures || SOME(filing, archive, filing.certificate), NO_CERTIFICATE);
    print_summary(&run, shard);
    return run.junit.failures ? EXIT_FALSE : run.junit.errors ? EXIT_UNKNOWN : EXIT_OK;
}

const Command recheck_command = {
    .name = "recheck",
    .operands = "PATH...",
    .least = 1,
    .most = SIZE_MAX,
    .summary = "check every certificate under some folders",
    .description =
        "Runs phl-check on each file that is named, and on each *.cert.yaml under each folder. "
        "Where NAME.phl lies beside NAME.cert.yaml, the certificate must prove all its theorems. "
        "Warns of a source with no certificate, a certificate with no source, a theorem that is "
        "no longer in its source, an imported file that has changed, and a theorem with no "
        "witness.\n\n"
        "Exits with 0 if all are accepted, 1 if one is rejected, 2 for bad usage or if there is no "
        "certificate, and 3 if none is rejected but the checker could not finish one.",
    .examples = "phl recheck --strict proofs\n"
                "phl recheck --strict archive --shard 2/8 --junit shard-2.xml",
    .options =
        (const Option[]){
            {"strict", 0, NULL, "exit with 1 on a warning"},
            {"jobs", 'j', "N", "checkers at once (default: one for each processor)"},
            {"junit", 0, "FILE", "also write the results as JUnit XML"},
            {"shard", 0, "K/N", "check only the K-th of N parts, counting from 1"},
            {"timeout", 0, "SECONDS", "the time for each certificate (default: no limit)"},
            {0},
        },
    .run = run_recheck,
};
