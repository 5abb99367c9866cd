#include "proof/rules/private.h"

Step rule_expectation(Claim claim, Steps uses, Term support, Multiples measures) {
    return step_new("expectation", claim, uses, with_multiples(TERMS(support), measures));
}

Step rule_expectation_bound(Claim claim, Steps uses, Term support, Multiples measures) {
    return step_new("expectation-bound", claim, uses, with_multiples(TERMS(support), measures));
}

Step rule_preterm(Claim claim, Steps uses, Term preterm) {
    return step_new("preterm", claim, uses, TERMS(preterm));
}

Step rule_output(Claim claim, Steps uses, Term preterm, Term formula) {
    return step_new("output", claim, uses, TERMS(preterm, formula));
}

Step rule_dominated(Claim claim, Steps uses, Term number, Term support, Multiples measures) {
    return step_new("dominated", claim, uses, with_multiples(TERMS(number, support), measures));
}

Step rule_mean(Claim claim, Steps uses) {
    return step_new("mean", claim, uses, NO_TERMS);
}
