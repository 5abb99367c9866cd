#include "proof/rules/private.h"

#include "base/process.h"

Step step_new(const char *rule, Claim claim, Steps uses, Terms with) {
    struct StepNode *step = allocate(1, sizeof *step);
    *step = (struct StepNode){rule, claim, uses, with, .id = ++this_process.steps_made};
    return step;
}

Step step_restated(Step step, Claim claim) {
    return step_new(step->rule, claim, step->uses, step->with);
}

Terms with_multiples(Terms with, Multiples multiples) {
    for (size_t i = 0; i < multiples.count; i++) {
        PUSH(with, multiples.items[i].coefficient);
        PUSH(with, multiples.items[i].term);
    }
    return with;
}
