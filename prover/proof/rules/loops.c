#include "proof/rules/private.h"

Step rule_unfold(Term loop, Step premise) {
    if (!premise)
        return NULL;
    Claim claim = premise->claim;
    claim.command = loop;
    return step_new("unfold", claim, STEPS(premise), NO_TERMS);
}

Step rule_upper(Claim claim, Steps uses) {
    return step_new("upper", claim, uses, NO_TERMS);
}

Step rule_lower(Claim claim, Steps uses, Term live, Term rank) {
    return step_new("lower", claim, uses, TERMS(live, rank));
}

Step rule_recurrent(Claim claim, Steps uses, Term live, Term variant, Term limit, Term chance,
                    Term level) {
    return step_new("recurrent", claim, uses, TERMS(live, variant, limit, chance, level));
}
