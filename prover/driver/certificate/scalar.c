#include "driver/certificate/scalar.h"

#include "memory.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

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

void scalar_add_block(Text *text, Text block, int margin) {
    const char *bytes = block.length ? block.bytes : "";
    if (!*bytes || strstr(bytes, "\ufeff")) { // YAML allows a byte-order mark only in quotes
        text_format(text, "%s\n", text_for_json(bytes));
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
