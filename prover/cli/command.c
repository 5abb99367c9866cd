#include "cli/command.h"

#include "base/terminal.h"
#include "bounds.h"
#include "cli/help.h"
#include "failure.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

const Command *const commands[] = {
    &prove_command,   &wp_command,         &pt_command,     &dist_command, &explain_command,
    &recheck_command, &completion_command, &manual_command, &help_command, NULL,
};

void usage_error(const Command *command, const char *format, ...) {
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);
    const char *name = command ? formatted("phl %s", command->name) : "phl";
    fail("%s: %s\nTry '%s --help'.", name, text_for_line(message.bytes), name);
}

const Command *command_named(const char *name) {
    for (const Command *const *command = commands; *command; command++)
        if (strcmp((*command)->name, name) == 0)
            return *command;
    if (strstr(name, ".phl"))
        usage_error(NULL, "'%s' is no command; did you mean 'phl prove %s'?", name, name);
    if (strcmp(name, "check") == 0)
        usage_error(NULL, "the checker is a program of its own: run 'phl-check CERT'");
    usage_error(NULL, "'%s' is no command", name);
}

static size_t count_options(const Command *command) {
    size_t count = 0;
    while (command->options && command->options[count].name)
        count++;
    return count;
}

static bool is_choice(const char *choices, const char *value) {
    return !strchr(value, '|') && strstr(formatted("|%s|", choices), formatted("|%s|", value));
}

static void set_option(Arguments *arguments, size_t index, const char *value) {
    const Option *option = &arguments->command->options[index];
    const char *earlier = option->value ? arguments->values[index] : NULL;
    if (earlier && !strstr(option->value, "..."))
        usage_error(arguments->command, "--%s is given twice", option->name);
    if (option->value && !*value)
        usage_error(arguments->command, "--%s needs a value", option->name);
    if (option->value && strchr(option->value, '|') && !is_choice(option->value, value))
        usage_error(arguments->command, "--%s is one of %s, not '%s'", option->name, option->value,
                    value);
    arguments->values[index] = earlier ? formatted("%s,%s", earlier, value) : value;
}

// `words` start with the name of the command. False if they ask for help.
static bool read_arguments(Arguments *arguments, int count, char **words) {
    enum { OPERAND = 1, FIRST_LONG = 256 };
    const Command *command = arguments->command;
    size_t options = count_options(command);
    struct option *table = allocate(options + 2, sizeof *table);
    Text letters = {0};
    text_add(&letters, "-:h");
    for (size_t i = 0; i < options; i++) {
        Option option = command->options[i];
        table[i] = (struct option){option.name, option.value != NULL, NULL,
                                   option.letter ? option.letter : FIRST_LONG + (int)i};
        if (option.letter)
            text_format(&letters, "%c%s", option.letter, option.value ? ":" : "");
    }
    table[options] = (struct option){"help", no_argument, NULL, 'h'};
    arguments->values = allocate(options, sizeof *arguments->values);
    bool help = false;
    for (int at = 1, code; (code = getopt_long(count, words, letters.bytes, table, NULL)) != -1;
         at = optind) {
        help |= code == 'h';
        if (code == ':')
            usage_error(command, "%s needs a value", words[at]);
        if (code == '?')
            usage_error(command, "'%s' is no option here; an operand may follow '--'", words[at]);
        if (code == OPERAND)
            PUSH(arguments->operands, optarg);
        for (size_t i = 0; i < options; i++)
            if (table[i].val == code)
                set_option(arguments, i, optarg ? optarg : "");
    }
    for (int i = optind; i < count; i++)
        PUSH(arguments->operands, words[i]);
    return !help;
}

int command_dispatch(int count, char **words) {
    REQUIRE(count > 1, "%s", help_overview());
    if (strcmp(words[1], "--version") == 0 || strcmp(words[1], "-V") == 0)
        return help_version();
    bool help = strcmp(words[1], "--help") == 0 || strcmp(words[1], "-h") == 0;
    const Command *command = help ? &help_command : command_named(words[1]);
    Arguments arguments = {.command = command};
    if (!read_arguments(&arguments, count - 1, words + 1)) {
        int code = help_show(command);
        // A file named -h, among those that a shell lists, must not pass for success on them all.
        return arguments.operands.count ? EXIT_USAGE : code;
    }
    if (arguments.operands.count < command->least)
        usage_error(command, "expected %s", command->operands);
    if (arguments.operands.count > command->most)
        usage_error(command, "expected only %s, but '%s' follows", command->operands,
                    arguments.operands.items[command->most]);
    return command->run(&arguments);
}

const char *option_text(const Arguments *arguments, const char *name) {
    for (size_t i = 0; i < count_options(arguments->command); i++)
        if (strcmp(arguments->command->options[i].name, name) == 0)
            return arguments->values[i];
    return NULL;
}

double option_number(const Arguments *arguments, const char *name, double fallback, double least,
                     double most) {
    const char *text = option_text(arguments, name);
    if (!text)
        return fallback;
    char *end = NULL;
    double number = strtod(text, &end);
    if (*end || !(number >= least && number <= most))
        usage_error(arguments->command, "--%s needs a number from %.15g to %.15g, not '%s'", name,
                    least, most, text);
    return number;
}

size_t option_count(const Arguments *arguments, const char *name, size_t fallback, size_t most) {
    const char *text = option_text(arguments, name);
    if (text && text[strspn(text, "0123456789")])
        usage_error(arguments->command, "--%s needs a whole number from 1 to %zu, not '%s'", name,
                    most, text);
    return text ? (size_t)option_number(arguments, name, 0, 1, (double)most) : fallback;
}

Text load_file(const char *path, size_t limit) {
    Text text = {0};
    int error = text_load(&text, strcmp(path, "-") == 0 ? "/dev/stdin" : path, limit);
    REQUIRE(text.length <= limit, "%s:1:1: error: the file passes the limit of %zu bytes",
            text_for_line(path), limit);
    REQUIRE(!error, "%s:1:1: error: cannot read this file: %s", text_for_line(path),
            strerror(error));
    return text;
}

Source *source_of_file(const char *path, Text text) {
    return source_read_file(path, text.bytes, text.length);
}

Source *load_source(const char *path) {
    return source_of_file(path, load_file(path, MAX_SOURCE_BYTES));
}
