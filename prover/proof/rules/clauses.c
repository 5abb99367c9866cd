#include "proof/rules/private.h"

RULE_OF_NONE(rule_resolution, "resolution")
RULE_OF_ONE(rule_definition, "definition")
RULE_OF_TWO(rule_quantifier, "quantifier")

Step rule_where(Term where) {
    return step_new("where", claim_clause(NO_TERMS, TERMS(where)), NO_STEPS, NO_TERMS);
}

Step rule_congruence(Claim claim, Steps uses, Term pattern, Changes changes) {
    Terms with = TERMS(pattern);
    for (size_t i = 0; i < changes.count; i++) {
        PUSH(with, changes.items[i].variable);
        PUSH(with, changes.items[i].from);
        PUSH(with, changes.items[i].to);
    }
    return step_new("congruence", claim, uses, with);
}

Step rule_instance(Claim claim, Steps uses, Bindings values) {
    Terms with = {0};
    for (size_t i = 0; i < values.count; i++) {
        PUSH(with, values.items[i].name);
        PUSH(with, values.items[i].value);
    }
    return step_new("instance", claim, uses, with);
}

Step rule_arithmetic(Claim claim, Terms multipliers) {
    return step_new("arithmetic", claim, NO_STEPS, multipliers);
}
