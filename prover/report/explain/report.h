// What `phl explain` says, in no particular format. A `formula` is in the syntax of certificates,
// for notation.h; all other text is plain, may come from a stranger, and must be escaped.
#pragma once

#include "report/explain/derivation.h"

// One row of a table. Each part is optional.
typedef struct {
    const char *label, *formula, *remark;
} ReportRow;

typedef LIST(ReportRow) ReportRows;

// What a line of a proof tree shows.
typedef enum {
    ITEM_STEP,      // a claim, with the steps that it uses below it
    ITEM_EQUATION,  // the next line of the chain that its parent starts
    ITEM_CONDITION, // a valid clause, with the steps that only it uses below it
    ITEM_REFERENCE, // a step that is shown elsewhere
    ITEM_REMARK,    // words alone
} ItemKind;

// A line of a proof tree, with those below it.
typedef struct Item {
    ItemKind kind;
    const Inference *step; // unless it is a remark
    const char *formula, *remark;
    const char *claim; // the whole of it, where the formula is only a part of a chain
    bool indirect;     // the parent uses it only through a side condition
    LIST(struct Item *) children;
} Item;

typedef LIST(Item *) Items;

// A command, or an assertion between commands.
typedef struct {
    size_t depth;
    bool is_assertion;
    const char *formula;
} ListingLine;

// A program with its assertions.
typedef struct {
    const char *caption;
    LIST(ListingLine) lines;
} Listing;

// What a report shows of a table.
typedef struct {
    ReportRows description;
    Names first_rows;
} TableSummary;

// What a report says of one theorem.
typedef struct {
    const Derivation *derivation;
    const char *name, *logic;
    ReportRows summary;
    LIST(Listing) listings;
    Items trees;
    ReportRows names; // the label is the name that the formula defines
    LIST(TableSummary) tables;
} Chapter;

// What is said of a whole certificate.
typedef struct {
    const char *file;
    const Input *source; // and the files that it imports
    ReportRows summary;
    LIST(Chapter) chapters;
} Report;

// How much is shown before the rest is summarised.
typedef struct {
    size_t formula_bytes, command_bytes;
    size_t items, clause_steps, listing_lines, names;
} Detail;

// The certificate has been accepted. `only` is optional, and names a theorem.
Report report_of(const char *file, Text certificate, const char *only, Detail detail);

// For report.c.
Items derivation_trees(const Derivation *derivation, Detail detail);
char *rule_tally(Inferences steps); // "CONS, arithmetic ×3"
void annotate_program(Chapter *chapter, Detail detail);

Text report_text(const Report *report);
Text report_html(const Report *report);
Text report_latex(const Report *report);
