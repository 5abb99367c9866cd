#include "report/verdicts.h"

#include "base/numbers.h"
#include "base/terminal.h"

#include <string.h>
#include <unistd.h>

enum { NAMES_IN_SUMMARY = 10 };

static const struct {
    const char *word;
    Colour colour;
} styles[] = {
    [VERDICT_PROVED] = {"proved", COLOUR_GREEN},
    [VERDICT_REFUTED] = {"refuted", COLOUR_RED},
    [VERDICT_UNKNOWN] = {"unknown", COLOUR_YELLOW},
};

size_t count_verdicts(Trials trials, Verdict verdict) {
    return TOTAL(trial, trials, trial.verdict == verdict);
}

size_t count_warned(Trials trials) {
    return TOTAL(trial, trials, trial.warnings.count > 0);
}

// Why the verdict is unknown.
static Names reasons(const Trial *trial) {
    Names lines = {0};
    if (!trial->evidence.entry.length)
        PUSH_ALL(lines, trial->notes);
    if (trial->problem)
        PUSH(lines, trial->problem);
    if (!lines.count)
        PUSH(lines, "neither a derivation nor a counterexample was found");
    return lines;
}

static void add_indented(Text *text, Names lines) {
    EACH_VALUE(entry, lines)
        for (const char *line = text_for_terminal(entry); *line;) {
            size_t length = strcspn(line, "\n");
            text_format(text, "  %.*s\n", (int)length, line);
            line += length + (line[length] != '\0');
        }
}

static void add_names(Text *text, Trials trials, Verdict verdict) {
    size_t count = 0;
    for (size_t i = 0; i < trials.count; i++)
        if (trials.items[i].verdict == verdict && count++ < NAMES_IN_SUMMARY)
            text_format(text, "%s%s", count > 1 ? ", " : " (", trials.items[i].theorem->name);
    if (count > NAMES_IN_SUMMARY)
        text_format(text, " and %zu more", count - NAMES_IN_SUMMARY);
    text_add(text, ")");
}

static void add_summary(Text *text, Verdicts verdicts) {
    const char *separator = "";
    for (Verdict verdict = 0; verdict < LENGTH(styles); verdict++) {
        size_t count = count_verdicts(verdicts.trials, verdict);
        if (count) {
            text_format(text, "%s%zu %s", separator, count, styles[verdict].word);
            if (verdict != VERDICT_PROVED)
                add_names(text, verdicts.trials, verdict);
            separator = ", ";
        }
    }
    if (count_verdicts(verdicts.trials, VERDICT_PROVED))
        text_add(text, verdicts.checked ? "; checked by phl-check" : "; not checked (--no-check)");
    if (verdicts.strict && count_warned(verdicts.trials))
        text_format(text, "; %zu with a warning, which --strict refuses",
                    count_warned(verdicts.trials));
    if (verdicts.certificate)
        text_format(text, "; wrote %s\n", text_for_line(verdicts.certificate));
    else
        text_add(text, "; no certificate written\n");
}

static char *place_of(Verdicts verdicts, const Trial *trial) {
    return input_place(&verdicts.source->input, trial->theorem->start);
}

static bool is_certified(Verdicts verdicts, const Trial *trial) {
    return verdicts.checked && trial->evidence.keep == KEEP_OPPOSITE;
}

static void add_conclusion(Text *text, Verdicts verdicts, const Trial *trial) {
    if (trial->problem)
        add_indented(text, (Names){(const char *[]){trial->problem}, 1, 0});
    text_format(text, "  %s: so %s %s%s\n", place_of(verdicts, trial), trial->theorem->name,
                trial->theorem->denied ? "cannot be disproved" : "is false",
                is_certified(verdicts, trial) ? "" : " (not certified by phl-check)");
}

char *verdicts_text(Verdicts verdicts, int descriptor) {
    Text text = {0};
    EACH(trial, verdicts.trials) {
        text_format(
            &text, "%s: %s%s\n", trial->theorem->name,
            coloured(descriptor, styles[trial->verdict].colour, styles[trial->verdict].word),
            trial->verdict == VERDICT_PROVED && !verdicts.checked ? " (not checked)" : "");
        add_indented(&text, trial->verdict == VERDICT_UNKNOWN ? reasons(trial) : trial->lines);
        if (trial->verdict == VERDICT_REFUTED)
            add_conclusion(&text, verdicts, trial);
    }
    add_summary(&text, verdicts);
    return isatty(descriptor) ? numbers_shortened(text.bytes) : text.bytes;
}

static void add_json_list(Text *text, const char *key, Names items) {
    for (size_t i = 0; i < items.count; i++)
        text_format(text, "%s%s", i ? ", " : formatted(", \"%s\": [", key),
                    text_for_json(items.items[i]));
    text_add(text, items.count ? "]" : "");
}

char *verdicts_json(Verdicts verdicts) {
    Text text = {0};
    text_add(&text, "{\"theorems\": [");
    EACH(trial, verdicts.trials) {
        text_format(&text, "%s\n  {\"name\": \"%s\", \"verdict\": \"%s\", \"values\": [",
                    trial == verdicts.trials.items ? "" : ",", trial->theorem->name,
                    styles[trial->verdict].word);
        for (size_t j = 0; trial->verdict == VERDICT_PROVED && j < trial->values.count; j++)
            text_format(&text, "%s\"%s\"", j ? ", " : "", trial->values.items[j]);
        text_add(&text, "]");
        if (trial->verdict != VERDICT_UNKNOWN && trial->counterexample_json)
            text_format(&text, ", \"counterexample\": %s", trial->counterexample_json);
        if (trial->verdict == VERDICT_REFUTED)
            text_format(&text, ", \"place\": %s, \"certified\": %s",
                        text_for_json(place_of(verdicts, trial)),
                        is_certified(verdicts, trial) ? "true" : "false");
        if (trial->verdict == VERDICT_UNKNOWN)
            add_json_list(&text, "reasons", reasons(trial));
        add_json_list(&text, "warnings", trial->warnings);
        text_add(&text, "}");
    }
    text_format(&text, "\n], \"checked\": %s, \"certificate\": %s}\n",
                verdicts.checked ? "true" : "false",
                verdicts.certificate ? text_for_json(verdicts.certificate) : "null");
    return text.bytes;
}
