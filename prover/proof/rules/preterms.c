#include "proof/rules/private.h"

Step rule_pt_command(Claim claim, Steps uses) {
    switch (claim.command->kind) {
    case SKIP: return step_new("pt-skip", claim, uses, NO_TERMS);
    case ASSIGN: return step_new("pt-assign", claim, uses, NO_TERMS);
    case SAMPLE:
    case UNIFORM: return step_new("pt-sample", claim, uses, NO_TERMS);
    case SEQUENCE: return step_new("pt-seq", claim, uses, NO_TERMS);
    case IF: return step_new("pt-if", claim, uses, NO_TERMS);
    case WHILE:
    case ANY_EXPRESSION: break;
    }
    return NULL;
}

RULE_OF_ONE(rule_pt_cases, "pt-cases")
RULE_OF_NONE(rule_pt_rewrite, "pt-rewrite")
RULE_OF_TWO(rule_pt_instance, "pt-instance")
RULE_OF_NONE(rule_pt_vacuous, "pt-vacuous")
RULE_OF_NONE(rule_pt_bound, "pt-bound")
RULE_OF_NONE(rule_pt_both, "pt-both")
