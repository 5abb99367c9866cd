#include "cli/help.h"

#include "logic/strategies.h"
#include "version.h"

#include <stdio.h>
#include <string.h>

enum { WIDTH = 80, HELP_COLUMN = 27 };

char *help_overview(void) {
    Text text = {0};
    text_add(&text, "usage: phl COMMAND [OPTION...] OPERAND...\n\n"
                    "Proves Hoare triples about probabilistic programs, and writes certificates\n"
                    "that the small program phl-check validates.\n\nCommands:\n");
    for (const Command *const *command = commands; *command; command++)
        text_format(&text, "  %-12s%s\n", (*command)->name, (*command)->summary);
    text_add(&text, "\nExamples:\n"
                    "  phl prove pad.phl\n"
                    "  phl-check --spec pad.phl pad.cert.yaml\n"
                    "  phl explain pad.cert.yaml --format html -o pad.html\n\n"
                    "'phl COMMAND --help' describes a command. 'phl --version' gives the version.");
    return text.bytes;
}

// The cursor is at `margin`, where further lines start too.
static void print_wrapped(const char *text, int margin) {
    for (int column = margin; *text;) {
        int length = (int)strcspn(text, " \n");
        if (column > margin && column + 1 + length > WIDTH)
            column = printf("\n%*s", margin, "") - 1;
        column += printf("%s%.*s", column > margin ? " " : "", length, text);
        text += length;
        if (*text == '\n')
            column = printf("\n%*s", margin, "") - 1;
        text += *text != '\0';
    }
    putchar('\n');
}

char *option_synopsis(const Option *option) {
    return formatted("%s--%s%s%s", option->letter ? formatted("-%c, ", option->letter) : "",
                     option->name, option->value ? " " : "", option->value ? option->value : "");
}

int help_show(const Command *command) {
    printf("usage: phl %s %s%s\n\n", command->name, command->options ? "[OPTION...] " : "",
           command->operands);
    print_wrapped(command->description, 0);
    fputs(command->options ? "\nOptions:\n" : "", stdout);
    for (const Option *option = command->options; option && option->name; option++) {
        printf("  %-*s ", HELP_COLUMN - 3, option_synopsis(option));
        print_wrapped(option->help, HELP_COLUMN);
    }
    puts("\nExamples:");
    for (const char *line = command->examples; *line;) {
        int length = (int)strcspn(line, "\n");
        printf("  %.*s\n", length, line);
        line += length + (line[length] != '\0');
    }
    return EXIT_OK;
}

int help_version(void) {
    puts("phl " PHL_VERSION "\nreads and writes " FIRST_FORMAT " and " SECOND_FORMAT);
    return EXIT_OK;
}

static int help_strategies(void) {
    puts("The strategies for each kind of goal, in the order in which they are first tried.\n"
         "'phl prove --trace' shows them at work, and '--without STRATEGY' turns one off.");
    for (const StrategyTable *const *table = strategy_tables; *table; table++) {
        printf("\n%s:\n", (*table)->title);
        for (size_t row = 0; row < (*table)->count; row++) {
            const Strategy *strategy = strategy_at(*table, row);
            if (strategy->description)
                printf("  %-*s %s\n", HELP_COLUMN - 3, strategy->name, strategy->description);
        }
    }
    return EXIT_OK;
}

static int run_help(const Arguments *arguments) {
    if (arguments->operands.count && strcmp(arguments->operands.items[0], "strategies") == 0)
        return help_strategies();
    if (arguments->operands.count)
        return help_show(command_named(arguments->operands.items[0]));
    puts(help_overview());
    return EXIT_OK;
}

const Command help_command = {
    .name = "help",
    .operands = "[COMMAND]",
    .most = 1,
    .summary = "describe a command",
    .description = "Describes COMMAND, or lists the commands. 'phl help strategies' lists the "
                   "strategies of the search.",
    .examples = "phl help prove\nphl help strategies",
    .run = run_help,
};
