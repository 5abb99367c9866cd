#include "proof/rules/private.h"

Step rule_expectation(Claim claim, Steps uses, Term support, Multiples measures) {
    return step_new("expectation", claim, uses, with_multiples(TERMS(support), measures));
}

Step rule_expectation_bound(Claim claim, Steps uses, Term support, Multiples measures) {
    return step_new("expectation-bound", claim, uses, with_multiples(TERMS(support), measures));
}

RULE_OF_ONE(rule_preterm, "preterm")
RULE_OF_TWO(rule_output, "output")
RULE_OF_NONE(rule_mean, "mean")

Step rule_dominated(Claim claim, Steps uses, Term number, Term support, Multiples measures) {
    return step_new("dominated", claim, uses, with_multiples(TERMS(number, support), measures));
}
