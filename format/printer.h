// Writes terms so that they read back as the same terms.
#pragma once

#include "source.h"

typedef struct {
    Text text;
    const Map *abbreviations; // optional: from a term's id to the name written in its place
    size_t limit;             // optional: bytes after which the rest is left out
    bool as_source;           // writes Pr[C](φ) for pt[C](P(φ))
    uint32_t binders;         // around the term
} Printer;

void print_term(Printer *printer, Term term);
void print_spelled_out(Printer *printer, Term term);      // even if it has an abbreviation
void print_bound_names(Printer *printer, uint32_t count); // "(a, b)", the innermost last

char *term_text(Term term);
char *term_brief(Term term); // cut short, for a message

// With one value for each `?`, or NULL.
char *theorem_text(const Theorem *theorem, const Term *values);
