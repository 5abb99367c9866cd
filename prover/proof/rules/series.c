#include "proof/rules/private.h"

RULE_OF_ONE(rule_preterm_call, "preterm-call")
RULE_OF_ONE(rule_pt_call, "pt-call")
RULE_OF_ONE(rule_approximant, "approximant")
RULE_OF_TWO(rule_fixpoint, "fixpoint")
