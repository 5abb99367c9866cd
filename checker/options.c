#include "options.h"

#include "text.h"
#include "version.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

static const char help[] =
    "usage: phl-check [OPTION...] CERTIFICATE...\n"
    "Checks every step of each certificate, and prints the theorems that it proves.\n\n"
    "  --spec FILE        also require every theorem of the source FILE, as stated there\n"
    "  --json             print one JSON object\n"
    "  --timeout SECONDS  give up after this time\n"
    "  --max-memory MIB   give up beyond this many mebibytes\n"
    "  --help, --version\n\n"
    "Exits with 0 if all is accepted, 1 if anything less, and 2 for bad usage or an unopened "
    "file.\n\n"
    "examples:\n"
    "  phl-check --spec dice.phl dice.cert.yaml\n"
    "  phl-check --timeout 60 --max-memory 2048 stranger.cert.yaml\n";

static _Noreturn void refuse(const char *reason) {
    fprintf(stderr, "phl-check: %s; see phl-check --help\n", text_for_line(reason));
    exit(EXIT_USAGE);
}

static unsigned long positive(const char *digits) {
    char *end = NULL;
    long value = strtol(digits, &end, 10);
    if (*end || value < 1 || value > 1000000000)
        refuse(formatted("expected a whole number from 1 to 10^9, but found '%s'", digits));
    return (unsigned long)value;
}

Options options_read(int count, char **arguments) {
    enum { SPEC = 256, JSON, TIMEOUT, MAX_MEMORY, HELP, VERSION }; // beyond all letters
    static const struct option known[] = {{"spec", required_argument, NULL, SPEC},
                                          {"json", no_argument, NULL, JSON},
                                          {"timeout", required_argument, NULL, TIMEOUT},
                                          {"max-memory", required_argument, NULL, MAX_MEMORY},
                                          {"help", no_argument, NULL, HELP},
                                          {"version", no_argument, NULL, VERSION},
                                          {0}};
    Options options = {0};
    const char *answer = NULL;
    int specifications = 0;
    for (int option; (option = getopt_long(count, arguments, ":h", known, NULL)) != -1;) {
        switch (option) {
        case SPEC:
            if (specifications++)
                refuse("--spec is given twice");
            options.specification = optarg;
            break;
        case JSON: options.json = true; break;
        case TIMEOUT: options.seconds = positive(optarg); break;
        case MAX_MEMORY: options.mebibytes = positive(optarg); break;
        case 'h':
        case HELP: answer = help; break;
        case VERSION:
            answer = "phl-check " PHL_VERSION ", reads " FIRST_FORMAT " and " SECOND_FORMAT "\n";
            break;
        case ':': refuse(formatted("%s needs a value", arguments[optind - 1]));
        default: // at a letter, `optind` may not have passed its word yet
            refuse(formatted("'%s' is not an option", optopt && optopt < SPEC
                                                          ? formatted("-%c", optopt)
                                                          : arguments[optind - 1]));
        }
    }
    // A file named -h, among those that a shell lists, must not pass for acceptance of them all.
    if (answer && optind < count)
        refuse("--help and --version take no certificate");
    if (answer)
        exit(fputs(answer, stdout) < 0 || fflush(stdout) ? EXIT_REJECTED : 0);
    while (optind < count)
        PUSH(options.certificates, arguments[optind++]);
    if (!options.certificates.count)
        refuse("no certificate is given");
    return options;
}
