#include "proof/rules/private.h"

Step rule_wp_command(Term command, Term post, Term pre, Steps uses) {
    Claim claim = {.kind = CLAIM_WP, .pre = pre, .command = command, .post = post};
    switch (command->kind) {
    case SKIP: return step_new("wp-skip", claim, uses, NO_TERMS);
    case ASSIGN: return step_new("wp-assign", claim, uses, NO_TERMS);
    case SAMPLE:
    case UNIFORM: return step_new("wp-sample", claim, uses, NO_TERMS);
    case SEQUENCE: return step_new("wp-seq", claim, uses, NO_TERMS);
    case IF: return step_new("wp-if", claim, uses, NO_TERMS);
    case WHILE: return step_new("wp-while", claim, uses, NO_TERMS);
    case ANY_EXPRESSION: break;
    }
    return NULL;
}
