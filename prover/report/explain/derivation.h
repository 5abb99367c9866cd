// A theorem's entry in a certificate that the checker has accepted, read back as terms.
#pragma once

#include "claim.h"
#include "document.h"
#include "driver/certificate/outline.h"
#include "proof/witness.h"

// A step as the certificate has it.
typedef struct Inference {
    const char *name, *rule;
    const char *cites; // for `lemma`: the name of the theorem
    Claim claim;
    LIST(struct Inference *) premises, clauses; // what it uses: clauses are the `valid` steps
    size_t number;                              // from 1
    size_t users;
    bool shown; // for the tree
} Inference;

typedef LIST(Inference *) Inferences;

// All steps of one theorem, with its tables and abbreviations. For a disproof they are those of its
// witness, which may have none.
typedef struct {
    const Theorem *theorem;
    Terms values;
    const Node *tables, *witness; // the witness is optional
    FunctionValues witness_functions;
    Scope scope;
    Map names; // from a term's id to its abbreviation
    Inferences steps;
} Derivation;

Derivation *derivation_read(Document *document, const Outline *outline, const Node *entry);

// The text under a key of a mapping, or NULL.
const char *field_text(const Node *mapping, const char *key);
// The list or mapping under a key, or an empty one.
const Node *field_items(const Node *mapping, const char *key);

// With the derivation's abbreviations, and cut short after about `limit` bytes.
char *derivation_term(const Derivation *derivation, Term term, size_t limit);
// The same, but `term` itself is not abbreviated.
char *derivation_spelled_out(const Derivation *derivation, Term term, size_t limit);
// What a Printer with that limit has written, with a mark if it has left something out.
char *cut_short(Text text, size_t limit);
