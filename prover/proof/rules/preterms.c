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

Step rule_pt_cases(Claim claim, Steps uses, Term condition) {
    return step_new("pt-cases", claim, uses, TERMS(condition));
}

Step rule_pt_rewrite(Claim claim, Steps uses) {
    return step_new("pt-rewrite", claim, uses, NO_TERMS);
}

Step rule_pt_instance(Claim claim, Steps uses, Term variable, Term value) {
    return step_new("pt-instance", claim, uses, TERMS(variable, value));
}

Step rule_pt_vacuous(Claim claim, Steps uses) {
    return step_new("pt-vacuous", claim, uses, NO_TERMS);
}

Step rule_pt_bound(Claim claim, Steps uses) {
    return step_new("pt-bound", claim, uses, NO_TERMS);
}

Step rule_pt_both(Claim claim, Steps uses) {
    return step_new("pt-both", claim, uses, NO_TERMS);
}
