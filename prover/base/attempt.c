#include "base/attempt.h"

#include <stdio.h>
#include <stdlib.h>

enum { RATION_STEPS = 1 << 22, MOST_RATIONS_SPENT = 4 };

bool aborts_on_bug(void) {
    const char *setting = getenv("PHL_ABORT_ON_BUG");
    return setting && *setting;
}

const char *report_bug(Context *context, const char *problem) {
    REQUIRE(context, "%s", problem);
    problem = formatted("internal error: %s", problem);
    if (aborts_on_bug()) {
        fprintf(stderr, "phl: %s\n", text_for_terminal(problem));
        abort();
    }
    context_remark(context, REMARK_NOTE, context->theorem ? context->theorem->start : 0, "%s",
                   problem);
    return problem;
}

const char *search_attempt(Context *context, void (*work)(void *), void *argument) {
    const char *problem = attempt(work, argument);
    return problem && last_failure() == FAILURE_ERROR ? report_bug(context, problem) : problem;
}

static void require_steps_left(void *argument) {
    (void)argument;
    terms_spend(0);
}

const char *rationed_attempt(Context *context, void (*work)(void *), void *argument) {
    if (!context->numbers_explode || context->within_ration)
        return search_attempt(context, work, argument);
    if (context->rations_spent == MOST_RATIONS_SPENT)
        return formatted("%d methods have passed the limit of %d steps", MOST_RATIONS_SPENT,
                         RATION_STEPS);
    context->within_ration = true;
    terms_ration(RATION_STEPS);
    const char *problem = search_attempt(context, work, argument);
    context->rations_spent += attempt(require_steps_left, NULL) != NULL;
    terms_ration(0);
    context->within_ration = false;
    return problem;
}
