#include "proof/rules/private.h"

Step rule_sum(Claim claim, Steps uses, Term index, Term primitive, Multiples sums) {
    return step_new("sum", claim, uses, with_multiples(TERMS(index, primitive), sums));
}

Step rule_sum_bound(Claim claim, Steps uses, Term index, Term primitive, Multiples sums) {
    return step_new("sum-bound", claim, uses, with_multiples(TERMS(index, primitive), sums));
}

Step rule_reindex(Claim claim, Steps uses, Term index, Term from, Term to, Term forth, Term back) {
    return step_new("reindex", claim, uses, TERMS(index, from, to, forth, back));
}

RULE_OF_ONE(rule_exchange, "exchange")
RULE_OF_TWO(rule_range, "range")
RULE_OF_THREE(rule_induction, "induction")
