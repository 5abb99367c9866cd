// The derivation of one theorem.
#pragma once

#include "document.h"
#include "source.h"

// A certificate, and how far the checker has come in it.
typedef struct {
    Document document;
    const Source *source;
    const Node **entries;              // one, or NULL, for each of the source's theorems
    const char *theorem, *step, *rule; // for the message of a failure; each may be NULL
} Progress;

// A theorem whose derivation has been checked.
typedef struct {
    const Theorem *theorem;
    Terms values;        // one for each `?`
    const char *witness; // optional: values that satisfy `where` and the precondition
} Proved;

const Node **entry_of(const Progress *progress, const Theorem *theorem);

// Fails unless the theorem's entry derives it. All entries before this one have been checked.
Proved check_derivation(Progress *progress, const Theorem *theorem);

// The name, number or formula that a scalar spells.
const char *scalar_name(Document *document, const Node *node);
Term scalar_term(Document *document, Scope *scope, const Node *node);
Term scalar_number(Document *document, Scope *scope, const Node *node); // a literal
