#include "proof/rules/private.h"

Step rule_unfold(Term loop, Step premise) {
    if (!premise)
        return NULL;
    Claim claim = premise->claim;
    claim.command = loop;
    return step_new("unfold", claim, STEPS(premise), NO_TERMS);
}

RULE_OF_NONE(rule_upper, "upper")
RULE_OF_TWO(rule_lower, "lower")

Step rule_recurrent(Claim claim, Steps uses, Term live, Term variant, Term limit, Term chance,
                    Term level) {
    return step_new("recurrent", claim, uses, TERMS(live, variant, limit, chance, level));
}
