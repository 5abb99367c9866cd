// Runs the tables in rules/, which hold accepted and rejected steps side by side.
//
//     source: DECLARATIONS          starts a new derivation
//     where: FORMULA                optional, like the next three
//     definitions: DECLARATIONS
//     tables: JSON
//     lemmas: JSON, …               entries for the theorems in the source
//     NAME | RULE USES… | TERM & TERM… | KIND: CLAIM              accepted; later steps can use it
//     -    | RULE USES… | TERM & TERM… | KIND: CLAIM | REASON     rejected for that reason
//     !    | …                                                    the same, and the claim is false
//
// An indented line continues the one before. Among the uses, * stands for all clauses so far.
// RULE=THEOREM cites that theorem.
// tests/trust/test_cases.py holds the same tables against the reference semantics.
#include "checking.h"

#include <string.h>

TestSuite(rules, .init = start_checking, .fini = stop_checking, .timeout = 120);

typedef LIST(char *) Words;

typedef struct {
    const char *source, *where, *definitions, *tables, *lemmas;
    Text steps, clauses;
} Derivation;

// `|-` is no separator, nor is `&` without a space after it. Empty parts are kept only between
// bars.
static Words split(const char *text, char separator) {
    Words parts = {0};
    for (const char *end = text; *end; text = end + 1) {
        text += strspn(text, " ");
        for (end = text; *end && (*end != separator || strncmp(end, "|-", 2) == 0 ||
                                  (*end == '&' && end[1] != ' '));)
            end++;
        int length = (int)(end - text);
        while (length && text[length - 1] == ' ')
            length--;
        if (length || separator == '|')
            PUSH(parts, formatted("%.*s", length, text));
    }
    return parts;
}

static char *step_text(const Derivation *derivation, Words columns) {
    Words uses = split(columns.items[1], ' '), with = split(columns.items[2], '&');
    const char *claim = strchr(columns.items[3], ':');
    const char *rule =
        strchr(uses.items[0], '=') ? replaced(uses.items[0], "=", ", cites: ") : uses.items[0];
    Text text = {0};
    text_format(&text, "{name: '%s', rule: %s, %.*s: %s, uses: [", columns.items[0], rule,
                (int)(claim - columns.items[3]), columns.items[3], text_for_json(claim + 1));
    for (size_t i = 1; i < uses.count; i++)
        text_add(&text, strcmp(uses.items[i], "*") == 0 ? derivation->clauses.bytes
                                                        : formatted("'%s', ", uses.items[i]));
    text_add(&text, "], with: [");
    for (size_t i = 0; i < with.count; i++)
        text_format(&text, "%s, ", text_for_json(with.items[i]));
    text_add(&text, "]},\n");
    return text.bytes;
}

static char *certificate_text(const Derivation *derivation, const char *last) {
    return formatted("{format: phl-certificate/2, source: '%s theorem t where %s: {true} skip "
                     "{true}', theorems: [%s%s{name: t, definitions: '%s', tables: %s, steps: [\n"
                     "%s%s{name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}]}]}",
                     derivation->source, derivation->where, derivation->lemmas,
                     *derivation->lemmas ? ", " : "", derivation->definitions, derivation->tables,
                     derivation->steps.bytes, last);
}

static void run_step(Derivation *derivation, Words columns, const char *path, size_t line) {
    bool rejected = strchr("-!", columns.items[0][0]);
    cr_assert(columns.count == (rejected ? 5 : 4), "%s:%zu: wrong columns", path, line);
    char *step = step_text(derivation, columns), *text = certificate_text(derivation, step);
    const char *found = rejection(text);
    if (rejected) {
        bool as_stated = found && strstr(found, formatted("step %s: ", columns.items[0])) &&
                         strstr(found, columns.items[4]);
        cr_expect(as_stated, "%s:%zu: expected: %s\n    found: %s", path, line, columns.items[4],
                  found                        ? found
                  : columns.items[0][0] == '!' ? "a false claim is accepted"
                                               : "accepted");
        return;
    }
    cr_expect_null(found, "%s:%zu: %s", path, line, found);
    text_add(&derivation->steps, found ? "" : step);
    if (!found && strncmp(columns.items[3], "valid:", 6) == 0)
        text_format(&derivation->clauses, "'%s', ", columns.items[0]);
}

static bool sets(const char **field, const char *key, const char *line) {
    bool found = strncmp(line, key, strlen(key)) == 0;
    *field = found ? line + strlen(key) : *field;
    return found;
}

static void run_table(const char *name) {
    char *path = source_path(formatted("tests/checker/rules/%s.txt", name));
    Derivation derivation = {.lemmas = ""};
    size_t number = 1;
    for (char *line = read_file(path), *end = line; *line; line = ++end) {
        size_t first = number++;
        for (; *(end = strchrnul(end, '\n')) && end[1] == ' '; number++)
            *end = ' ';
        cr_assert(*end, "%s lacks its last line end", path);
        *end = '\0';
        if (sets(&derivation.source, "source:", line)) {
            derivation = (Derivation){derivation.source, "true", "", "[]", "", {0}, {0}};
            text_add(&derivation.steps, "");
            text_add(&derivation.clauses, "");
        } else if (*line && *line != '#' && !sets(&derivation.where, "where:", line) &&
                   !sets(&derivation.definitions, "definitions:", line) &&
                   !sets(&derivation.tables, "tables:", line) &&
                   !sets(&derivation.lemmas, "lemmas:", line)) {
            run_step(&derivation, split(line, '|'), path, first);
        }
    }
    cr_expect(derivation.steps.length > 0);
}

#define TABLE(name)                                                                                \
    Test(rules, name) {                                                                            \
        run_table(#name);                                                                          \
    }

TABLE(normal)
TABLE(clauses)
TABLE(facts)
TABLE(sums)
TABLE(measures)
TABLE(wp)
TABLE(triples)
TABLE(pt)
TABLE(loops)
TABLE(tables)
TABLE(arrays)
TABLE(words)
TABLE(ranges)
TABLE(means)
TABLE(series)
TABLE(lemmas)
TABLE(primes)
