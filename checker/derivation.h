// The derivation of one theorem.
#pragma once

#include "document.h"
#include "source.h"

// How far the checker has come, for the message of a failure. Each name may be NULL.
typedef struct {
    Document document;
    const char *theorem, *step, *rule;
} Progress;

// A theorem whose derivation has been checked.
typedef struct {
    const Theorem *theorem;
    Terms values;        // one for each `?`
    const char *witness; // optional: values that satisfy `where` and the precondition
} Proved;

// Fails unless the theorem's entry derives it. `entries` has one, or NULL, for each theorem of the
// source, and all before this one have been checked.
Proved check_derivation(Progress *progress, const Source *source, const Theorem *theorem,
                        const Node *const *entries);

// The name, number or formula that a scalar spells.
const char *scalar_name(Document *document, const Node *node);
Term scalar_term(Document *document, Scope *scope, const Node *node);
Term scalar_number(Document *document, Scope *scope, const Node *node); // a literal
