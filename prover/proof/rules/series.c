#include "proof/rules/private.h"

Step rule_preterm_call(Claim claim, Steps uses, Term call) {
    return step_new("preterm-call", claim, uses, TERMS(call));
}

Step rule_pt_call(Claim claim, Steps uses, Term head) {
    return step_new("pt-call", claim, uses, TERMS(head));
}

Step rule_approximant(Claim claim, Steps uses, Term head) {
    return step_new("approximant", claim, uses, TERMS(head));
}

Step rule_fixpoint(Claim claim, Steps uses, Term head, Term round) {
    return step_new("fixpoint", claim, uses, TERMS(head, round));
}
