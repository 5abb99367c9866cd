#include "report/notation.h"

#include "base/scoped.h"
#include "symbol.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_SCRIPT = 40, DIGITS_BETWEEN_BREAKS = 20 };

// Each sign or word, then its spelling in text and in LaTeX. A sign stands before its prefixes.
static const char *const spellings[][3] = {
    {"<-$", "←$", "\\gets_{\\$}"},
    {"<->", "↔", "\\leftrightarrow "},
    {"<-", "←", "\\gets "},
    {"<=", "≤", "\\le "},
    {">=", "≥", "\\ge "},
    {"!=", "≠", "\\ne "},
    {"->", "→", "\\to "},
    {"|-", "⊢", "\\vdash "},
    {":=", ":=", "\\mathrel{:=}"},
    {"*", "·", "\\cdot "},
    {"-", "−", "-"},
    {"} {", "} {", "\\}\\;\\allowbreak\\{"},
    {" {", " {", "\\;\\allowbreak\\{"},
    {"} ", "} ", "\\}\\;\\allowbreak "},
    {"{", "{", "\\{"},
    {"}", "}", "\\}"},
    {",", ",", ",\\allowbreak "},
    {";", ";", ";\\allowbreak\\;"},
    {"/", "/", "/\\allowbreak "},
    {"^", "^", "\\mathbin{\\hat{}}"},
    {"…", "…", "\\ldots "},
    {"and", "∧", "\\land "},
    {"or", "∨", "\\lor "},
    {"not", "¬", "\\lnot "},
    {"xor", "⊕", "\\oplus "},
    {"forall", "∀", "\\forall "},
    {"exists", "∃", "\\exists "},
    {"true", "⊤", "\\top "},
    {"false", "⊥", "\\bot "},
    {"&", "&", "\\mathbin{\\&}"},
    {"bitor", "bitor", "\\mathbin{\\mathrm{bitor}}"},
    {"div", "div", "\\mathbin{\\mathrm{div}}"},
    {"mod", "mod", "\\mathbin{\\mathrm{mod}}"},
};

static const char *const keywords[] = {"skip", "if", "then", "else", "while", "do"};

static void add_latex_character(Text *out, uint32_t character) {
    static const struct {
        uint32_t character;
        const char *spelling;
    } known[] = {{0x2248, "$\\approx$"}, {0xd7, "$\\times$"}, {0x2026, "\\ldots{}"}};
    for (size_t i = 0; i < LENGTH(known); i++) {
        if (known[i].character == character) {
            text_add(out, known[i].spelling);
            return;
        }
    }
    if (character == '\n' || character == '\t' || character == ' ')
        text_add(out, " ");
    else if (character > '~')
        text_format(out, "\\texttt{<U+%04X>}", character);
    else if (isalnum((int)character) || strchr(",.:;()=+", (int)character))
        text_format(out, "%c", (char)character);
    else if (character == '-' || character == '/')
        text_format(out, "%c\\allowbreak{}", (char)character);
    else // the typewriter font has all of ASCII in place
        text_format(out, "\\texttt{\\char%u}", character);
}

void add_escaped(Text *out, Medium medium, const char *text) {
    SCOPED char *plain = text_for_terminal(text);
    for (size_t at = 0, width = 0, run = 0; plain[at]; at += width) {
        uint32_t character = text_character(plain + at, &width);
        if (medium != MEDIUM_TEXT && strncmp(plain + at, " ×", strlen(" ×")) == 0) {
            text_add(out, medium == MEDIUM_HTML ? "&#160;" : "~"); // a count stays with its rule
        } else if (medium == MEDIUM_LATEX) {
            run = character == ' ' ? 0 : run + 1;
            text_add(out, run && run % (2 * DIGITS_BETWEEN_BREAKS) == 0 ? "\\allowbreak{}" : "");
            add_latex_character(out, character);
        } else if (medium == MEDIUM_HTML && character < 128 && strchr("&<>\"'", (int)character)) {
            text_format(out, "&#%u;", character);
        } else if (medium == MEDIUM_TEXT && character == '\n') {
            text_add(out, "\\n"); // or it could pass for a line of the report
        } else {
            text_append(out, plain + at, width);
        }
    }
}

typedef struct {
    Text *out;
    Medium medium;
    const Map *links;
} Typist;

static void type(const Typist *typist, const char *at, const char *end);

static const char *word_end(const char *at, const char *end) {
    while (at < end && (isalnum((unsigned char)*at) || *at == '_' || *at == '@'))
        at++;
    return at;
}

// The bracket that closes the one at `at`, or NULL if the text has been cut short before it.
static const char *closing(const char *at, const char *end) {
    for (size_t open = 0; at < end; at++) {
        open += *at == '(' || *at == '[';
        if ((*at == ')' || *at == ']') && --open == 0)
            return at;
    }
    return NULL;
}

// NULL unless a short exponent starts here.
static const char *exponent_end(const char *at, const char *end) {
    const char *limit = end - at > LONGEST_SCRIPT ? at + LONGEST_SCRIPT : end;
    const char *next = word_end(at + (at < end && *at == '-'), end);
    while (next && next < limit && (*next == '(' || *next == '[')) {
        next = closing(next, limit);
        next = next ? next + 1 : NULL;
    }
    return next && next > at && next <= limit && !strchr("^([", next < end ? *next : ' ') ? next
                                                                                          : NULL;
}

static void type_script(const Typist *typist, bool raised, const char *at, const char *end) {
    bool latex = typist->medium == MEDIUM_LATEX;
    size_t bracketed = *at == '(' && closing(at, end) == end - 1;
    text_add(typist->out, latex ? (raised ? "^{" : "_{") : raised ? "<sup>" : "<sub>");
    type(typist, at + bracketed, end - bracketed);
    text_add(typist->out, latex ? "}" : raised ? "</sup>" : "</sub>");
}

// pt[C](f) becomes pt(C, f), and a sum or a product gets its limits. `at` is the `[`. Returns where
// to go on, or NULL if this is neither.
static const char *type_form(const Typist *typist, const char *word, const char *at,
                             const char *end) {
    bool latex = typist->medium == MEDIUM_LATEX;
    const char *close = closing(at, end);
    if (!close || close + 1 == end || close[1] != '(')
        return NULL;
    if (strcmp(word, "pt") == 0 || strcmp(word, "wp") == 0) {
        text_format(typist->out, latex ? "\\mathrm{%s}(" : "%s(", word);
        type(typist, at + 1, close);
        text_add(typist->out, latex ? ",\\allowbreak\\;" : ", ");
        return close + 2;
    }
    bool adds = strcmp(word, "sum") == 0;
    if (!adds && strcmp(word, "prod") != 0)
        return NULL;
    const char *dots = memmem(at, (size_t)(close - at), " .. ", 4);
    text_add(typist->out, latex ? (adds ? "\\sum " : "\\prod ") : adds ? "∑" : "∏");
    if (typist->medium == MEDIUM_TEXT || !dots || close - at > 2 * LONGEST_SCRIPT ||
        memchr(at + 1, '[', (size_t)(close - at - 1)))
        return at;
    type_script(typist, false, at + 1, latex ? dots : close);
    if (latex)
        type_script(typist, true, dots + 4, close);
    return close + 1;
}

static void type_latex_word(Text *out, const char *word) {
    bool number = isdigit((unsigned char)*word);
    const char *font = number ? "\\mathrm{" : word[1] ? "\\mathit{" : "\\mathnormal{";
    text_add(out, font);
    for (size_t i = 0; word[i]; i++) {
        if (i && i % DIGITS_BETWEEN_BREAKS == 0)
            text_format(out, "}\\allowbreak%s", font);
        text_format(out, "%s%c", word[i] == '_' ? "\\" : "", word[i]);
    }
    text_add(out, "}");
}

static void type_word(const Typist *typist, const char *word, bool called) {
    bool latex = typist->medium == MEDIUM_LATEX, html = typist->medium == MEDIUM_HTML;
    const char *link = typist->links ? map_get(typist->links, NAME_KEY(word)) : NULL;
    bool keyword = false;
    for (size_t i = 0; i < LENGTH(keywords); i++)
        keyword |= strcmp(word, keywords[i]) == 0;
    if (called && strcmp(word, "P") == 0)
        text_add(typist->out, latex ? "\\mathbb{P}" : "ℙ");
    else if (keyword && typist->medium != MEDIUM_TEXT)
        text_format(typist->out, latex ? "\\mathrel{\\mathbf{%s}}" : "<b>%s</b>", word);
    else if (link && html)
        text_format(typist->out, "<a href=\"#%s\">%s</a>", link, word);
    else if (latex)
        type_latex_word(typist->out, word);
    else
        text_add(typist->out, word);
}

// Returns where to go on, or NULL if what starts here has no other spelling.
static const char *type_spelling(const Typist *typist, const char *at, const char *end) {
    const char *word = word_end(at, end);
    for (size_t i = 0; i < LENGTH(spellings); i++) {
        if (spellings[i][0][0] != *at)
            continue;
        size_t length = strlen(spellings[i][0]);
        if (length > (size_t)(end - at) || strncmp(at, spellings[i][0], length) != 0 ||
            (word > at && word != at + length))
            continue;
        if (typist->medium == MEDIUM_LATEX)
            text_add(typist->out, spellings[i][2]);
        else
            add_escaped(typist->out, typist->medium, spellings[i][1]);
        bool prefix = isalpha((unsigned char)*at) && strstr("¬ ∀ ∃", spellings[i][1]) &&
                      at + length < end && at[length] == ' ';
        return at + length + prefix;
    }
    return NULL;
}

static const char *type_character(const Typist *typist, const char *at) {
    size_t width = 0;
    text_character(at, &width);
    char character[5] = "";
    memcpy(character, at, width);
    bool boxed = typist->medium == MEDIUM_LATEX && !strchr(" ()[]<>=+.:", *at);
    text_add(typist->out, boxed ? "\\mbox{" : "");
    if (typist->medium == MEDIUM_LATEX && !boxed)
        text_add(typist->out, character);
    else
        add_escaped(typist->out, typist->medium, character);
    text_add(typist->out, boxed ? "}" : "");
    return at + width;
}

static void type(const Typist *typist, const char *at, const char *end) {
    while (at < end) {
        const char *next = NULL;
        if (*at == '^' && typist->medium != MEDIUM_TEXT && (next = exponent_end(at + 1, end))) {
            text_add(typist->out, typist->medium == MEDIUM_LATEX ? "{}" : "");
            type_script(typist, true, at + 1, next);
        }
        next = next ? next : type_spelling(typist, at, end);
        if (!next && word_end(at, end) > at) {
            const char *after = word_end(at, end), *word = name_intern(at, (size_t)(after - at));
            next = after < end && *after == '[' ? type_form(typist, word, after, end) : NULL;
            if (!next)
                type_word(typist, word, after < end && *after == '(');
            next = next ? next : after;
        }
        at = next ? next : type_character(typist, at);
    }
}

void add_formula(Text *out, Medium medium, const char *formula, const Map *links) {
    type(&(Typist){out, medium, links}, formula, formula + strlen(formula));
}
