// A round that the assumptions single out, after which the past no longer matters and the future
// changes nothing: the last term of a random combination whose weight is not 0.
#include "engines/loops/certify.h"

#include "algebra/lists.h"
#include "algebra/normal.h"

static Term after_round(Loop *loop, Term condition) {
    PretermGoal goal = {
        conjoined(loop->inside, condition), loop->body, loop->post, EQUAL, NULL, loop->goal.effort};
    Step step = loop->context->subgoals->calculation(loop->context, goal);
    return step ? step->claim.bound : NULL;
}

static Step with_decisive_round(Loop *loop, Term counter, Term round) {
    Term then = after_round(loop, TERM(EQUAL, counter, round));
    Term later = then && loop_is_unchanging(loop, then)
                     ? after_round(loop, TERM(GREATER, counter, round))
                     : NULL;
    if (!later)
        return NULL;
    Term guess = TERM(ITE, TERM(AT_MOST, counter, round), then, later);
    return certify_whole(loop, loop_extended(loop, guess), loop->goal.relation);
}

Step by_decisive_round(Loop *loop) {
    Term where = loop->context->theorem->where;
    if (!(where->traits & HAS_QUANTIFIER) || loop->body->traits & HAS_LOOP)
        return NULL;
    SCOPED Terms named = subterms_of_kind(where, CALL), calls = subterms_of_kind(loop->body, CALL);
    EACH_VALUE(call, calls) {
        Term counter = call->count ? call->args[call->count - 1] : NULL;
        if (!counter || !terms_contain(loop->changing, counter) || !occurs(counter, loop->guard))
            continue;
        EACH_VALUE(other, named) {
            Step step = other->symbol == call->symbol
                            ? with_decisive_round(loop, counter, other->args[other->count - 1])
                            : NULL;
            if (step)
                return step;
        }
    }
    return NULL;
}
