// phl explain: a certificate that the checker accepts, as a report for people.
#include "base/numbers.h"
#include "bounds.h"
#include "cli/command.h"
#include "cli/output.h"
#include "driver/archive.h"
#include "driver/checker.h"
#include "report/explain/report.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

// A page can fold what it holds, so it holds more. On paper an inference must fit on one page.
static const struct {
    const char *name, *suffix;
    Text (*write)(const Report *);
    Detail usual, full;
} formats[] = {
    {"text",
     ".txt",
     report_text,
     {240, 80, 400, 0, 200, 60},
     {1 << 16, 1 << 10, 1 << 20, 1 << 30, 1 << 20, 1 << 20}},
    {"html",
     ".html",
     report_html,
     {500, 100, 3000, 2000, 1000, 500},
     {1 << 16, 1 << 10, 1 << 20, 1 << 30, 1 << 20, 1 << 20}},
    {"latex",
     ".tex",
     report_latex,
     {160, 70, 200, 0, 120, 40},
     {240, 100, 1 << 20, 0, 1 << 20, 1 << 20}},
};

static size_t choose_format(const char *name, const char *output) {
    const char *suffix = strrchr(output, '.');
    for (size_t i = 0; i < LENGTH(formats); i++)
        if (name ? strcmp(name, formats[i].name) == 0
                 : suffix && strcmp(suffix, formats[i].suffix) == 0)
            return i;
    return 0;
}

static int run_explain(const Arguments *arguments) {
    const char *path = arguments->operands.items[0], *output = option_text(arguments, "output");
    output = output ? output : "-";
    size_t format = choose_format(option_text(arguments, "format"), output);
    Text certificate = load_file(path, MAX_CERTIFICATE_BYTES);
    output_require_writable(output);
    output_require_apart(output, path, certificate);
    if (source_beside(path)) {
        output_require_apart(output, source_beside(path), (Text){0});
        output_require_apart_from_imports(output, source_at(source_beside(path)));
    }
    Check check = check_whole((Submission){certificate, path, NULL, 0, true});
    if (check.verdict != CHECK_ACCEPTED) {
        fprintf(stderr, "%s\n", check.message);
        const char *suffix = strrchr(path, '.');
        if (suffix && strcmp(suffix, ".phl") == 0)
            fputs("phl explain reads a certificate, which 'phl prove' makes from a source\n",
                  stderr);
        return check.verdict == CHECK_REJECTED ? EXIT_FALSE : EXIT_UNKNOWN;
    }
    Detail detail = option_text(arguments, "full") ? formats[format].full : formats[format].usual;
    Report report = report_of(path, certificate, option_text(arguments, "theorem"), detail);
    Text text = formats[format].write(&report);
    if (formats[format].write == report_text && output_is_standard(output) &&
        isatty(STDOUT_FILENO)) {
        text.bytes = numbers_shortened(text.bytes);
        text.length = strlen(text.bytes);
    }
    output_write(output, text);
    return EXIT_OK;
}

const Command explain_command = {
    .name = "explain",
    .operands = "CERT",
    .least = 1,
    .most = 1,
    .summary = "show a certificate as text, a web page or LaTeX",
    .description =
        "Runs phl-check on CERT, and then reports each statement with its assumptions, values and "
        "rules, its derivation as a tree, and its program with assertions.\n\n"
        "Exits with 0 if it has written the report, 1 if the checker rejects CERT, 2 for bad usage "
        "or a file that cannot be read or written, and 3 if the checker could not finish.",
    .examples = "phl explain pad.cert.yaml --theorem hides\n"
                "phl explain pad.cert.yaml -o pad.html\n"
                "phl explain pad.cert.yaml -o pad.tex && pdflatex pad.tex",
    .options =
        (const Option[]){
            {"format", 0, "text|html|latex", "default: by the ending of -o, or else text"},
            {"theorem", 0, "NAME", "report only this theorem"},
            {"output", 'o', "FILE", "write here, and not to standard output"},
            {"full", 0, NULL, "do not shorten long derivations and formulas"},
            {0},
        },
    .run = run_explain,
};
