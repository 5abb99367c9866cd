// What a step of a derivation concludes. SPEC.md gives the meanings.
#pragma once

#include "reader.h"

typedef enum {
    CLAIM_VALID, // hypotheses |- alternatives
    CLAIM_WP,    // wp[command](post) = pre
    CLAIM_PT,    // pre |- pt[command](post) relation bound
    CLAIM_PHL_D, // { pre } command { post }
    CLAIM_PHL,   // the same
    CLAIM_KINDS,
} ClaimKind;

typedef struct {
    ClaimKind kind;
    Terms hypotheses, alternatives;
    Term pre, command, post, bound;
    Kind relation; // EQUAL, AT_MOST or AT_LEAST
} Claim;

// The key under which a certificate states a claim of that kind.
const char *claim_key(ClaimKind kind);

// For `reader_run`. `result` is a Claim, whose kind must be set.
void read_claim(Reader *reader, void *result);
