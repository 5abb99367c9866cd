// Declares what the terms of a derivation need, and names their long shared parts, so that the text
// grows with the number of distinct terms and not with the size of their trees.
#pragma once

#include "driver/certificate/outline.h"

// The declarations and abbreviations of one theorem's entry.
typedef struct {
    const Outline *outline;
    Map uses;                    // from a term's id to how often it is written
    Map functions;               // from a symbol to what is known of it
    Terms order;                 // each term after those that it needs
    Map abbreviations;           // for a Printer
    LIST(const Symbol *) tables; // tables and columns, in order of use
} Definitions;

// Call this each time that a term will be written.
void definitions_count(Definitions *definitions, Term term);
// For a small term that is written without abbreviations.
void definitions_count_calls(Definitions *definitions, Term term);
// For a term that must get an abbreviation.
void definitions_count_named(Definitions *definitions, Term term);

// Chooses the abbreviations, and returns the declarations.
Text definitions_write(Definitions *definitions);
