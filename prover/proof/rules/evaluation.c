#include "proof/rules/private.h"

Step rule_evaluation(Claim claim) {
    return step_new("evaluation", claim, NO_STEPS, NO_TERMS);
}
