#include "driver/certificate/scalar.h"

#include "memory.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

// YAML looks for the colon of a key only within 1,024 characters, unless `?` announces the key.
enum { LONG_KEY = 1000 };

static bool is_harmless_word(const char *string) {
    static const char *const special[] = {"y",   "n",    "yes",   "no",  "on",
                                          "off", "true", "false", "null"};
    for (size_t i = 0; i < LENGTH(special); i++)
        if (strcasecmp(string, special[i]) == 0)
            return false;
    for (const char *at = string; *at; at++)
        if (!isalnum((unsigned char)*at) && *at != '_' && *at != '-')
            return false;
    // Some libraries take e5 for a number without its mantissa.
    bool exponent =
        tolower((unsigned char)*string) == 'e' && !string[1 + strspn(string + 1, "-0123456789")];
    return isalpha((unsigned char)*string) && !exponent;
}

void scalar_add(Text *text, const char *string) {
    const char *quote = is_harmless_word(string) ? "" : "'";
    text_add(text, quote);
    text_add(text, string);
    text_add(text, quote);
}

void scalar_add_key(Text *text, const char *string) {
    text_add(text, strlen(string) > LONG_KEY ? "? " : "");
    scalar_add(text, string);
}

void scalar_add_block_key(Text *text, const char *string, int margin) {
    const char *quoted = text_for_json(string);
    if (strlen(quoted) > LONG_KEY)
        text_format(text, "%*s? %s\n%*s: ", margin, "", quoted, margin, "");
    else
        text_format(text, "%*s%s: ", margin, "", quoted);
}

// Each line keeps a line of its own, which ends in an escaped line break.
static void add_quoted(Text *text, const char *bytes, int margin) {
    text_add(text, "\"");
    while (*bytes) {
        size_t length = strcspn(bytes, "\n");
        length += bytes[length] != '\0';
        const char *line = text_for_json(formatted("%.*s", (int)length, bytes));
        text_format(text, "\\\n%*s%s", margin + 2, "", *bytes == ' ' ? "\\" : "");
        text_append(text, line + 1, strlen(line) - 2);
        bytes += length;
    }
    text_add(text, "\"\n");
}

// YAML allows a byte-order mark only in quotes. Before a first tab, libyaml needs to be told a
// block's indentation, which ruamel.yaml leaves out when it saves the block again.
static bool needs_quotes(const char *bytes) {
    return !*bytes || strstr(bytes, "\ufeff") || *bytes == '\t';
}

void scalar_add_block(Text *text, Text block, int margin) {
    const char *bytes = block.length ? block.bytes : "";
    if (needs_quotes(bytes)) {
        add_quoted(text, bytes, margin);
        return;
    }
    size_t line_ends = 0;
    while (line_ends < block.length && bytes[block.length - 1 - line_ends] == '\n')
        line_ends++;
    text_format(text, "|%s%s\n", isspace((unsigned char)bytes[0]) ? "2" : "",
                line_ends == 0   ? "-"
                : line_ends == 1 ? ""
                                 : "+");
    while (*bytes) {
        size_t length = strcspn(bytes, "\n");
        text_format(text, "%*s", length ? margin + 2 : 0, "");
        text_append(text, bytes, length);
        text_add(text, "\n");
        bytes += length + (bytes[length] != '\0');
    }
}
