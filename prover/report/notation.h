// From the syntax of certificates to the paper's notation, in each format.
#pragma once

#include "memory.h"
#include "text.h"

// The format of a report.
typedef enum {
    MEDIUM_TEXT,  // for a terminal
    MEDIUM_HTML,  // one page
    MEDIUM_LATEX, // a document for pdflatex
} Medium;

// Plain text that stays text, whatever it holds. For HTML this also serves XML and attributes.
void add_escaped(Text *out, Medium medium, const char *text);

// Any text is safe here too. LaTeX is for math mode. `links` is optional: in HTML, it takes a name
// to the anchor that it links to.
void add_formula(Text *out, Medium medium, const char *formula, const Map *links);
