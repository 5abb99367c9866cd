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

Step rule_exchange(Claim claim, Steps uses, Term nested) {
    return step_new("exchange", claim, uses, TERMS(nested));
}

Step rule_range(Claim claim, Steps uses, Term whole, Term middle) {
    return step_new("range", claim, uses, TERMS(whole, middle));
}

Step rule_induction(Claim claim, Steps uses, Term index, Term low, Term formula) {
    return step_new("induction", claim, uses, TERMS(index, low, formula));
}
