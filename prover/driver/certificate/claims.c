#include "driver/certificate/claims.h"

#include "base/each.h"

static void print_between(Printer *printer, const char *before, Term term, const char *after) {
    text_add(&printer->text, before);
    print_term(printer, term);
    text_add(&printer->text, after);
}

static void print_clause(Printer *printer, const Claim *claim) {
    for (size_t i = 0; i < claim->hypotheses.count; i++)
        print_between(printer, "", claim->hypotheses.items[i],
                      i + 1 < claim->hypotheses.count ? ", " : " ");
    text_add(&printer->text, "|-");
    for (size_t i = 0; i < claim->alternatives.count; i++)
        print_between(printer, i ? ", " : " ", claim->alternatives.items[i], "");
}

void print_claim(Printer *printer, const Claim *claim) {
    if (claim->kind == CLAIM_VALID) {
        print_clause(printer, claim);
    } else if (claim->kind == CLAIM_WP) {
        print_between(printer, "wp[", claim->command, "]");
        print_between(printer, "(", claim->post, ") = ");
        print_term(printer, claim->pre);
    } else if (claim->kind == CLAIM_PT) {
        if (claim->pre->kind != TRUTH)
            print_between(printer, "", claim->pre, " ");
        print_between(printer, "|- pt[", claim->command, "]");
        print_between(printer, "(", claim->post, ") ");
        text_add(&printer->text, kind_spelling(claim->relation));
        print_between(printer, " ", claim->bound, "");
    } else {
        print_between(printer, "{ ", claim->pre, " } ");
        print_term(printer, claim->command);
        print_between(printer, " { ", claim->post, " }");
    }
}

Terms claim_parts(const Claim *claim) {
    Terms parts = {0};
    PUSH_ALL(parts, claim->hypotheses);
    PUSH_ALL(parts, claim->alternatives);
    const Term others[] = {claim->pre, claim->command, claim->post, claim->bound};
    for (size_t i = 0; i < LENGTH(others); i++)
        if (others[i])
            PUSH(parts, others[i]);
    return parts;
}
