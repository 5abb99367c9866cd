// The program, one command a line, with what the derivation says between the commands.
#include "report/explain/report.h"

#include "base/each.h"
#include "proof/rules.h"

#include <string.h>

enum { PRETERM_LISTINGS = 2 };

typedef struct {
    const Derivation *derivation;
    Detail detail;
    Listing listing;
    Kind relation; // of the pt step that is being followed
} ListingWriter;

static bool is_full(const ListingWriter *writer) {
    return writer->listing.lines.count > writer->detail.listing_lines;
}

static void add_line(ListingWriter *writer, size_t depth, bool is_assertion, const char *formula) {
    size_t count = writer->listing.lines.count;
    const ListingLine *last = count ? &writer->listing.lines.items[count - 1] : NULL;
    if (is_full(writer) || (is_assertion && last && strcmp(last->formula, formula) == 0))
        return;
    if (count == writer->detail.listing_lines)
        formula = "…";
    PUSH(writer->listing.lines, (ListingLine){depth, is_assertion, formula});
}

static char *shown(const ListingWriter *writer, Term term) {
    return derivation_term(writer->derivation, term, writer->detail.formula_bytes);
}

static void add_assertion(ListingWriter *writer, size_t depth, Term formula) {
    add_line(writer, depth, true, formatted("{ %s }", shown(writer, formula)));
}

static void add_plain(ListingWriter *writer, size_t depth, Term command);
static void add_annotated(ListingWriter *writer, size_t depth, const Inference *step);

// The first step that is used, is about that command, and claims the same kind of thing.
static const Inference *premise_about(const Inference *step, Term command, size_t first) {
    for (size_t i = first; i < step->premises.count; i++) {
        const Claim *claim = &step->premises.items[i]->claim;
        if (claim->command == command &&
            (claim->kind == CLAIM_PT) == (step->claim.kind == CLAIM_PT))
            return step->premises.items[i];
    }
    return NULL;
}

static void add_body(ListingWriter *writer, size_t depth, Term command, const Inference *step) {
    if (step)
        add_annotated(writer, depth + 1, step);
    else
        add_plain(writer, depth + 1, command);
}

// `step` is optional.
static void add_block(ListingWriter *writer, size_t depth, Term command, const Inference *step) {
    const char *guard = shown(writer, command->args[0]);
    add_line(writer, depth, false,
             formatted(command->kind == IF ? "if %s then" : "while %s do", guard));
    // The premises of a loop's wp or pt step are about single rounds, and not about the rest.
    if (step && command->kind == WHILE && step->claim.kind != CLAIM_PHL_D)
        step = NULL;
    add_body(writer, depth, command->args[1],
             step ? premise_about(step, command->args[1], 0) : NULL);
    if (command->kind == IF && command->args[2]->kind != SKIP) {
        add_line(writer, depth, false, "else");
        add_body(writer, depth, command->args[2],
                 step ? premise_about(step, command->args[2], 1) : NULL);
    }
}

static void add_plain(ListingWriter *writer, size_t depth, Term command) {
    for (; command->kind == SEQUENCE && !is_full(writer); command = command->args[1])
        add_plain(writer, depth, command->args[0]);
    if (is_full(writer))
        return;
    if (command->kind == IF || command->kind == WHILE)
        add_block(writer, depth, command, NULL);
    else
        add_line(writer, depth, false,
                 derivation_spelled_out(writer->derivation, command, writer->detail.formula_bytes));
}

static void add_preterm(ListingWriter *writer, size_t depth, const Claim *claim) {
    size_t count = writer->listing.lines.count;
    if (count && writer->listing.lines.items[count - 1].is_assertion)
        return; // the outermost claim about a point is enough
    bool given = claim->pre->kind != TRUTH;
    add_line(writer, depth, true,
             formatted("{ %s%spt %s %s }", given ? shown(writer, claim->pre) : "",
                       given ? " |- " : "", kind_spelling(writer->relation),
                       shown(writer, claim->bound)));
}

static void add_annotated(ListingWriter *writer, size_t depth, const Inference *step) {
    const Claim *claim = &step->claim;
    if (is_full(writer))
        return;
    if (claim->kind == CLAIM_PT)
        add_preterm(writer, depth, claim);
    else
        add_assertion(writer, depth, claim->pre);
    if (rule_joins_commands(step->rule)) {
        add_annotated(writer, depth, step->premises.items[0]);
        add_annotated(writer, depth, step->premises.items[1]);
    } else if (rule_adjusts_claim(step->rule)) {
        add_annotated(writer, depth, step->premises.items[0]);
    } else if (claim->command->kind == IF || claim->command->kind == WHILE) {
        add_block(writer, depth, claim->command, step);
    } else {
        add_plain(writer, depth, claim->command);
    }
    if (claim->kind != CLAIM_PT)
        add_assertion(writer, depth, claim->post);
}

// In PHL the triples leave pt standing, so the pt steps about the whole program say more.
static void annotate_preterms(Chapter *chapter, Detail detail) {
    const Derivation *derivation = chapter->derivation;
    EACH_VALUE(clause, derivation->steps) {
        if (clause->claim.kind != CLAIM_VALID || !clause->premises.count)
            continue;
        const Claim *claim = &clause->premises.items[0]->claim;
        if (claim->kind != CLAIM_PT || claim->command != derivation->theorem->command ||
            chapter->listings.count == PRETERM_LISTINGS)
            continue;
        ListingWriter writer = {derivation, detail, .relation = claim->relation};
        writer.listing.caption =
            "Here pt is the expected value of the last line, from that point on.";
        add_annotated(&writer, 0, clause->premises.items[0]);
        add_assertion(&writer, 0, claim->post);
        PUSH(chapter->listings, writer.listing);
    }
}

void annotate_program(Chapter *chapter, Detail detail) {
    const Derivation *derivation = chapter->derivation;
    if (derivation->theorem->probabilistic)
        annotate_preterms(chapter, detail);
    if (chapter->listings.count)
        return;
    ListingWriter writer = {derivation, detail, {0}, EQUAL};
    add_annotated(&writer, 0, derivation->steps.items[derivation->steps.count - 1]);
    PUSH(chapter->listings, writer.listing);
}
