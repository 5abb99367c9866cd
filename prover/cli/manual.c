// The man page and the completion for bash, from the table of commands.
#include "cli/help.h"

#include <stdio.h>
#include <string.h>

// A blank line starts a paragraph.
static void print_roff(const char *text) {
    fputs("\\&", stdout);
    for (; *text; text++) {
        if (text[0] == '\n' && text[1] == '\n')
            fputs("\n.PP", stdout);
        else if (*text == '\n')
            fputs("\n\\&", stdout);
        else if (*text == '-' || *text == '\\' || *text == '\'')
            fputs(*text == '-' ? "\\-" : *text == '\\' ? "\\e" : "\\(aq", stdout);
        else
            putchar(*text);
    }
    putchar('\n');
}

static void print_section(const Command *command) {
    printf(".SS \"phl %s %s%s\"\n", command->name, command->options ? "[OPTION...] " : "",
           command->operands);
    print_roff(command->description);
    for (const Option *option = command->options; option && option->name; option++) {
        fputs(".TP\n.B\n", stdout);
        print_roff(option_synopsis(option));
        print_roff(option->help);
    }
    fputs(".PP\nExamples:\n.RS\n.EX\n", stdout);
    print_roff(command->examples);
    fputs(".EE\n.RE\n", stdout);
}

static int run_manual(const Arguments *arguments) {
    (void)arguments;
    fputs(".TH PHL 1 \"\" \"phl " PHL_VERSION "\" \"User Commands\"\n"
          ".SH NAME\nphl \\- prove Hoare triples about probabilistic programs\n"
          ".SH SYNOPSIS\n.B phl\n.I COMMAND\n.RI [ OPTION ...]\n.IR OPERAND ...\n"
          ".SH DESCRIPTION\n.B phl\nproves triples of the probabilistic Hoare logics PHL_d and "
          "PHL, and writes certificates that\n.BR phl\\-check (1)\nvalidates.\n"
          ".SH COMMANDS\n",
          stdout);
    for (const Command *const *command = commands; *command; command++)
        print_section(*command);
    fputs(".SH ENVIRONMENT\n.TP\n.B NO_COLOR\nIf it is not empty, no colour is used.\n"
          ".TP\n.B PHL_ABORT_ON_BUG\nIf it is not empty, an internal error aborts the program.\n"
          ".TP\n.B PATH\nSearched for\n.B phl\\-check\nif there is none beside\n.BR phl .\n"
          ".SH \"SEE ALSO\"\n.BR phl\\-check (1),\nand the tutorial and the reference of the "
          "language under\n.IR share/doc/phl .\n",
          stdout);
    return EXIT_OK;
}

static void print_completions(const Command *command) {
    printf("    %s)\n        words='--help", command->name);
    for (const Option *option = command->options; option && option->name; option++)
        printf(" --%s", option->name);
    puts("'");
    for (const Option *option = command->options; option && option->name; option++) {
        if (!option->value || !strchr(option->value, '|'))
            continue;
        printf("        [[ $3 != --%s ]] || choices='", option->name);
        for (const char *at = option->value; *at; at++)
            putchar(*at == '|' ? ' ' : *at);
        puts("'");
    }
    puts("        ;;");
}

static int run_completion(const Arguments *arguments) {
    (void)arguments;
    puts("# Completion of phl and phl-check for bash. What it leaves open is a file name.\n"
         "_phl() {\n"
         "    local words='' choices=''\n"
         "    case ${COMP_WORDS[1]} in");
    Text names = {0};
    for (const Command *const *command = commands; *command; command++) {
        print_completions(*command);
        text_format(&names, "%s ", (*command)->name);
    }
    printf("    esac\n"
           "    if [[ $1 == *phl-check ]]; then\n"
           "        words='--spec --json --timeout --max-memory --help --version'\n"
           "    elif ((COMP_CWORD == 1)) || [[ $3 == help ]]; then\n"
           "        choices='%s--help --version'\n"
           "    fi\n"
           "    [[ -n $choices || $2 != -* ]] || choices=$words\n"
           "    mapfile -t COMPREPLY < <(compgen -W \"$choices\" -- \"$2\")\n"
           "}\n"
           "complete -o default -F _phl phl phl-check\n",
           names.bytes);
    return EXIT_OK;
}

const Command manual_command = {
    .name = "manual",
    .operands = "",
    .summary = "print the man page",
    .description = "Prints the man page of phl, in roff.",
    .examples = "phl manual | man -l -",
    .run = run_manual,
};

const Command completion_command = {
    .name = "completion",
    .operands = "",
    .summary = "print the completion script for bash",
    .description = "Prints a script with which bash completes the commands and options of phl and "
                   "phl-check.",
    .examples = "source <(phl completion)",
    .run = run_completion,
};
