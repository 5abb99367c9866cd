// phl prove: searches, has the checker confirm, writes the certificate, and only then reports.
#include "base/each.h"
#include "base/terminal.h"
#include "bounds.h"
#include "cli/command.h"
#include "cli/output.h"
#include "driver/archive.h"
#include "driver/checker.h"
#include "driver/citations.h"
#include "driver/pool.h"
#include "failure.h"
#include "logic/strategies.h"
#include "report/findings.h"
#include "report/verdicts.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { DEFAULT_SECONDS = 60, DEFAULT_JOBS = 2, MEBIBYTE = 1 << 20 };

typedef struct {
    const Arguments *arguments;
    Outline outline;
    Allowance allowance;
    const char *rejected; // optional: where to keep a rejected certificate
    bool has_kept;
    bool is_piped; // a certificate goes to standard output
    Verdicts verdicts;
    LIST(Trial *) unconfirmed; // those with evidence that the checker has not seen
    size_t withdrawn;          // how much evidence it has not accepted
} Run;

static const char *describe_rejection(Run *run, Text certificate, Check check) {
    bool keep = run->rejected && !run->has_kept;
    if (keep)
        output_write(run->rejected, certificate);
    run->has_kept |= keep;
    return formatted(
        "internal error: phl-check rejected the derivation that was found\n%s\n%s", check.message,
        keep ? formatted("the rejected certificate is in %s", text_for_line(run->rejected))
             : "--theorem and --keep-rejected save the certificate for a bug report");
}

// A refutation can do without its disproof.
static void withdraw(Run *run, Trial *trial, const char *problem) {
    run->withdrawn++;
    trial->problem = problem;
    if (trial->evidence.keep != KEEP_OPPOSITE || trial->theorem->denied) {
        trial->verdict = VERDICT_UNKNOWN;
        return;
    }
    trial->evidence = trial->fallback;
    if (trial->evidence.entry.length)
        PUSH(run->unconfirmed, trial);
}

// Takes the verdict from each trial whose derivation the checker does not accept. The checker has
// the time that the searches left over. A rejection is traced to its theorems by halving.
static void confirm(Run *run, Text certificate, Trial *const *trials, size_t count) {
    double seconds = 0.5;
    for (size_t i = 0; i < count; i++)
        if (trials[i]->seconds < run->allowance.seconds)
            seconds += run->allowance.seconds - trials[i]->seconds;
    Check check = check_certificate((Submission){certificate, "certificate", NULL, seconds, true});
    if (check.verdict == CHECK_ACCEPTED) {
        for (size_t i = 0; i < count; i++) {
            const char *doubt = check_doubt(&check, trials[i]->theorem, trials[i]->values);
            if (doubt)
                withdraw(run, trials[i], formatted("a derivation was found, but %s", doubt));
        }
        return;
    }
    if (check.verdict == CHECK_REJECTED && count > 1) {
        size_t before = run->withdrawn, half = count / 2;
        for (size_t side = 0; side < 2; side++) {
            size_t size = side ? count - half : half;
            SCOPED Text part = trials_certificate(&run->outline, trials + side * half, size);
            confirm(run, part, trials + side * half, size);
        }
        if (run->withdrawn > before)
            return;
    }
    const char *problem = check.verdict == CHECK_REJECTED
                              ? describe_rejection(run, certificate, check)
                              : formatted("a derivation was found, but %s", check.message);
    for (size_t i = 0; i < count; i++)
        withdraw(run, trials[i], problem);
}

static Trials choose_theorems(const Source *source, const char *name) {
    REQUIRE(source->own_theorems, "%s",
            input_message(&source->input, 0, "error",
                          "this file has no theorem; write one as in "
                          "'theorem t: { X = 0 } X <- X + 1 { X = 1 }'"));
    const Theorem *only = name ? source_theorem(source, name) : NULL;
    const char *start = input_place(&source->input, 0);
    REQUIRE(only || !name, "%s: error: there is no theorem '%s'", start, text_for_line(name));
    REQUIRE(
        !only || !only->imported,
        "%s: error: '%s' is imported; prove the file that states it, or a theorem that cites it",
        input_place(&source->input, only->start), name);
    return trials_for(source, only);
}

// NULL for none: one theorem's certificate must not replace that of the whole file by default.
static const char *certificate_path(const Arguments *arguments) {
    const char *path = arguments->operands.items[0], *chosen = option_text(arguments, "output");
    if (chosen || option_text(arguments, "theorem") || strcmp(path, "-") == 0)
        return chosen;
    return certificate_beside(path);
}

static Steering read_steering(const Arguments *arguments) {
    Steering steering = {.traces = option_text(arguments, "trace")};
    for (const char *rest = option_text(arguments, "without"); rest;) {
        int length = (int)strcspn(rest, ",");
        const char *name = formatted("%.*s", length, rest);
        if (!strategy_exists(name))
            usage_error(arguments->command, "'%s' is no strategy; 'phl help strategies' lists them",
                        name);
        PUSH(steering.without, name);
        rest = rest[length] ? rest + length + 1 : NULL;
    }
    return steering;
}

static Allowance read_allowance(const Arguments *arguments) {
    size_t installed = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE) / MEBIBYTE;
    size_t jobs = processor_count() < DEFAULT_JOBS ? 1 : DEFAULT_JOBS;
    return (Allowance){
        .at_once = option_count(arguments, "jobs", jobs, 256),
        .seconds = option_number(arguments, "timeout", DEFAULT_SECONDS, 0.001, 1e9),
        .bytes = option_count(arguments, "max-memory", installed / 2, 1 << 30) * MEBIBYTE,
        .steering = read_steering(arguments),
    };
}

static int exit_code(Verdicts verdicts) {
    if (count_verdicts(verdicts.trials, VERDICT_REFUTED) ||
        (verdicts.strict && count_warned(verdicts.trials)))
        return EXIT_FALSE;
    return count_verdicts(verdicts.trials, VERDICT_UNKNOWN) ? EXIT_UNKNOWN : EXIT_OK;
}

// `path` is optional.
static void prepare_output(Run *run, const char *path, Text source) {
    if (!path)
        return;
    output_require_writable(path);
    output_require_apart(path, run->arguments->operands.items[0], source);
    output_require_apart_from_imports(path, run->outline.source);
    run->is_piped |= output_is_standard(path);
}

static void prove_file(void *context) {
    Run *run = context;
    const Arguments *arguments = run->arguments;
    const char *input = arguments->operands.items[0], *output = certificate_path(arguments);
    run->allowance = read_allowance(arguments);
    run->rejected = option_text(arguments, "keep-rejected");
    Text text = load_file(input, MAX_SOURCE_BYTES);
    run->outline = outline_of(source_of_file(input, text));
    Trials trials = choose_theorems(run->outline.source, option_text(arguments, "theorem"));
    run->verdicts = (Verdicts){.source = run->outline.source,
                               .trials = trials,
                               .checked = !option_text(arguments, "no-check"),
                               .strict = option_text(arguments, "strict")};
    prepare_output(run, output, text);
    prepare_output(run, run->rejected, text);

    trials_run(&run->outline, trials, run->allowance,
               (Wording){value_lines, counterexample_lines, counterexample_json});
    EACH(trial, trials)
        if (trial->evidence.entry.length)
            PUSH(run->unconfirmed, trial);
    Text certificate = {0};
    while (run->unconfirmed.count) {
        Trial **found = run->unconfirmed.items;
        size_t count = run->unconfirmed.count;
        run->unconfirmed.items = NULL;
        run->unconfirmed.count = run->unconfirmed.capacity = 0;
        certificate = trials_certificate(&run->outline, found, count);
        if (run->verdicts.checked)
            confirm(run, certificate, found, count);
    }
    if (output && exit_code(run->verdicts) == EXIT_OK) {
        output_write(output, certificate);
        run->verdicts.certificate = output;
    }
}

static int run_prove(const Arguments *arguments) {
    const char *output = option_text(arguments, "output");
    bool json = option_text(arguments, "json");
    if (json && output && strcmp(output, "-") == 0)
        usage_error(arguments->command, "--json and '-o -' cannot share standard output");
    Run run = {.arguments = arguments};
    const char *problem = attempt(prove_file, &run);
    if (problem && json)
        printf("{\"theorems\": [], \"error\": %s}\n", text_for_json(problem));
    REQUIRE(!problem, "%s", problem);
    FILE *stream = run.is_piped && !json ? stderr : stdout;
    fputs(json ? verdicts_json(run.verdicts) : verdicts_text(run.verdicts, fileno(stream)), stream);
    return exit_code(run.verdicts);
}

const Command prove_command = {
    .name = "prove",
    .operands = "FILE",
    .least = 1,
    .most = 1,
    .summary = "prove the theorems of a file, and write a certificate",
    .description =
        "Gives each theorem of FILE a verdict: proved, once phl-check has accepted its derivation; "
        "refuted, with a counterexample; or unknown, with what would help. The certificate is "
        "written only if every theorem is proved. A 'disprove' is proved by a counterexample, and "
        "refuted by a proof. An imported theorem is tried only if it is cited.\n\n"
        "Exits with 0 if every theorem is proved, 1 if one is refuted, 2 for bad usage or input, "
        "and 3 if none is refuted but one is unknown.",
    .examples = "phl prove pad.phl\n"
                "phl prove pad.phl -o proofs/pad.cert.yaml --timeout 300\n"
                "phl prove pad.phl --theorem hides --json",
    .options =
        (const Option[]){
            {"output", 'o', "FILE", "the certificate (default: FILE with .cert.yaml for .phl)"},
            {"json", 0, NULL, "print the verdicts as one JSON object"},
            {"strict", 0, NULL, "on a warning, exit with 1 and write no certificate"},
            {"timeout", 0, "SECONDS", "the time for each theorem (default: 60)"},
            {"max-memory", 0, "MIB", "the memory for each search (default: half of the machine's)"},
            {"jobs", 'j', "N", "cores to use, one or more for each theorem (default: 2)"},
            {"theorem", 0, "NAME", "try only this theorem and its lemmas; a certificate needs -o"},
            {"no-check", 0, NULL, "do not run phl-check"},
            {"keep-rejected", 0, "FILE", "save the first certificate that phl-check rejects"},
            {"trace", 0, NULL, "print each strategy that is tried, on standard error"},
            {"without", 0, "STRATEGY...",
             "turn off a strategy of 'phl help strategies'; may be repeated"},
            {0},
        },
    .run = run_prove,
};
