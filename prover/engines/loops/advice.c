// What the user is told about a loop whose preterm was not found.
#include "engines/loops/loop.h"

#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "base/wording.h"

enum { MAX_SHOWN_SIZE = 60 };

static bool has_hint(const Loop *loop, HintKind kind) {
    return context_hints(loop->context, loop->command, kind).count;
}

// "; a hint 'a' or 'b' would help", without the kinds that the loop has.
static const char *missing_hints(const Loop *loop, HintKind first, HintKind second) {
    static const char *const words[] = {[HINT_INVARIANT] = "invariant",
                                        [HINT_PRETERM] = "preterm",
                                        [HINT_RANK] = "rank",
                                        [HINT_VARIANT] = "variant"};
    if (has_hint(loop, first) && has_hint(loop, second))
        return "";
    if (has_hint(loop, first) || has_hint(loop, second))
        return formatted("; a hint '%s' may help", words[has_hint(loop, first) ? second : first]);
    return formatted("; a hint '%s' or '%s' would help", words[first], words[second]);
}

// NULL if it is too long to be of use.
static const char *shown(const Loop *loop, Term number) {
    number = readable(normalise(number));
    return number->size <= MAX_SHOWN_SIZE ? wording_term(loop->context, number) : NULL;
}

static const char *only_upper_bound(const Loop *loop) {
    const char *hints = missing_hints(loop, HINT_RANK, HINT_VARIANT);
    const char *bound = shown(loop, loop->unproved);
    if (term_is_long(normalise(loop->post), 1))
        return formatted("this loop was not shown to end often enough%s", hints);
    return formatted("the preterm of this loop is at most %s, but was not shown to be as much%s",
                     bound ? bound : "a closed form that was found", hints);
}

// NULL if the remarks on the hints say all.
static const char *cause_of(Loop *loop) {
    if (loop->unproved && loop_attempt(loop, "upper", loop_extended(loop, loop->unproved))->step)
        return only_upper_bound(loop);
    if (has_hint(loop, HINT_PRETERM))
        return NULL;
    // The guess 0 only shows that the states tried never reach the event.
    if (!loop->unproved || term_is_long(normalise(loop->unproved), 0))
        return formatted("no closed form was found for the preterm of this loop; a hint 'preterm "
                         "t' would help, where t does not %s on average in a round",
                         loop->goal.relation == AT_MOST ? "rise" : "fall");
    const char *guess = shown(loop, loop->unproved);
    return formatted("a guess at the preterm of this loop held in the states tried, but was not "
                     "proved%s%s",
                     missing_hints(loop, HINT_INVARIANT, HINT_PRETERM),
                     guess ? formatted("; the guess is %s", guess) : "");
}

void advise_on_loop(Loop *loop, Step best) {
    Context *context = loop->context;
    Map *advised = CONTEXT_LOCAL(context, Map);
    size_t place = context_place(context, loop->command);
    const char *circumstances = wording_case(context, loop->goal.given);
    const char *cause = map_get(advised, loop->command->id) ? NULL : cause_of(loop);
    if (cause) {
        context_remark(context, REMARK_NOTE, place, "%s%s", circumstances, cause);
        map_put(advised, loop->command->id, loop);
    }
    if (!best || (loop->unproved && !has_hint(loop, HINT_PRETERM)))
        return;
    bool upper = best->claim.relation == AT_MOST;
    Term bound = normalise(with_known_values(loop->goal.given, best->claim.bound));
    const char *text = term_is_long(bound, upper) ? NULL : shown(loop, bound);
    if (text)
        context_remark(context, REMARK_NOTE, place,
                       "%sthe preterm of this loop was bounded from %s; on entry it is at %s %s",
                       circumstances, upper ? "above" : "below", upper ? "most" : "least", text);
}
