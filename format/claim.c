#include "claim.h"

const char *claim_key(ClaimKind kind) {
    static const char *const keys[] = {"valid", "wp", "pt", "PHL_d", "PHL"};
    return keys[kind];
}

static Terms read_formulas(Reader *reader) {
    Terms formulas = {0};
    if (reader->lexer.token.kind != TOKEN_END && !lexer_at(&reader->lexer, "|-")) {
        do
            PUSH(formulas, read_sort(reader, SORT_FORMULA));
        while (lexer_accept(&reader->lexer, ","));
    }
    return formulas;
}

// An assertion of PHL depends on a distribution. Every other part of a claim depends on one state,
// and only through the variables that it shows.
static Term read_claim_part(Reader *reader, const Claim *claim, Sort sort) {
    size_t start = reader->lexer.token.start;
    Term term = read_sort(reader, sort);
    unsigned forbidden = claim->kind == CLAIM_PHL ? READS_STATE : READS_MEASURE | HAS_PRETERM;
    reader_forbid(reader, term, start, forbidden, "this part of a claim");
    return term;
}

static Term read_assertion(Reader *reader, const Claim *claim) {
    lexer_expect(&reader->lexer, "{");
    Term assertion = read_claim_part(reader, claim, SORT_FORMULA);
    lexer_expect(&reader->lexer, "}");
    return assertion;
}

static void read_transformer(Reader *reader, Claim *claim, Sort sort) {
    lexer_expect(&reader->lexer, claim_key(claim->kind));
    claim->command = read_enclosed(reader, "[", "]");
    lexer_expect(&reader->lexer, "(");
    claim->post = read_claim_part(reader, claim, sort);
    lexer_expect(&reader->lexer, ")");
}

void read_claim(Reader *reader, void *result) {
    Claim *claim = result;
    Lexer *lexer = &reader->lexer;
    if (claim->kind == CLAIM_VALID) {
        claim->hypotheses = read_formulas(reader);
        lexer_expect(lexer, "|-");
        claim->alternatives = read_formulas(reader);
    } else if (claim->kind == CLAIM_WP) {
        read_transformer(reader, claim, SORT_FORMULA);
        lexer_expect(lexer, "=");
        claim->pre = read_claim_part(reader, claim, SORT_FORMULA);
    } else if (claim->kind == CLAIM_PT) {
        claim->pre =
            lexer_at(lexer, "|-") ? term_truth(true) : read_claim_part(reader, claim, SORT_FORMULA);
        lexer_expect(lexer, "|-");
        read_transformer(reader, claim, SORT_REAL);
        claim->relation = lexer_at(lexer, "<=")   ? AT_MOST
                          : lexer_at(lexer, ">=") ? AT_LEAST
                                                  : EQUAL;
        lexer_expect(lexer, kind_spelling(claim->relation));
        claim->bound = read_claim_part(reader, claim, SORT_REAL);
    } else {
        claim->pre = read_assertion(reader, claim);
        claim->command = read_command(reader);
        claim->post = read_assertion(reader, claim);
    }
}
