#include "proof/rules/private.h"

#include "base/each.h"
#include "base/process.h"

Step step_new(const char *rule, Claim claim, Steps uses, Terms with) {
    return ALLOCATED((struct StepNode){rule, claim, uses, with, .id = ++this_process.steps_made});
}

Step step_restated(Step step, Claim claim) {
    return step_new(step->rule, claim, step->uses, step->with);
}

static void gather(Steps *all, Map *seen, Step step) {
    if (map_get(seen, step->id))
        return;
    map_put(seen, step->id, step);
    EACH_VALUE(premise, step->uses)
        gather(all, seen, premise);
    PUSH(*all, step);
}

Steps steps_below(Steps roots) {
    Steps all = {0};
    SCOPED_MAP(seen);
    EACH_VALUE(root, roots)
        gather(&all, &seen, root);
    return all;
}

static Steps looked_up(const Map *rebuilt, Steps steps) {
    Steps found = {0};
    EACH_VALUE(step, steps)
        PUSH(found, map_get(rebuilt, step->id));
    return found;
}

Steps steps_assuming(Steps roots, Step where) {
    Map rebuilt = {0};
    EACH_VALUE(step, steps_below(roots)) {
        Step same = step;
        if (step->uses.count)
            same = step_new(step->rule, step->claim, looked_up(&rebuilt, step->uses), step->with);
        map_put(&rebuilt, step->id, rule_is_where(step->rule) ? where : same);
    }
    return looked_up(&rebuilt, roots);
}

Terms with_multiples(Terms with, Multiples multiples) {
    for (size_t i = 0; i < multiples.count; i++) {
        PUSH(with, multiples.items[i].coefficient);
        PUSH(with, multiples.items[i].term);
    }
    return with;
}
