// The hint `preterm t`: tries t as an upper and as a lower bound, and says why it is neither.
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/wording.h"
#include "engines/loops/certify.h"
#include "engines/loops/loops.h"
#include "engines/loops/survey.h"
#include "solver/solver.h"

enum { SCREENED_SAMPLES = 100 };

// NULL unless a state is confirmed at which the hint fails as such a bound.
static const char *why_no_bound(Loop *loop, Term hint, Kind relation) {
    Term negative = TERM(LESS, hint, term_long(0));
    const Bindings *state = relation == AT_MOST ? confirmed_state(loop, negative) : NULL;
    if (state)
        return formatted("it is negative at %s", state_text(loop, negative, *state));
    Term extended = loop_extended(loop, hint), later = loop_after_round(loop, extended);
    if (!later)
        return NULL;
    Term fails = relation == AT_MOST ? TERM(GREATER, later, hint)
                                     : TERM(AND, TERM(NOT, negative), TERM(LESS, later, hint));
    state = confirmed_state(loop, fails);
    if (!state || !round_is_confirmed(loop, extended, later, *state))
        return NULL;
    return formatted("its expected value after a round is %s at %s",
                     relation == AT_MOST ? "greater" : "less", state_text(loop, fails, *state));
}

// A hint is about one event. With several, which a lemma may bring too, or inside another loop, it
// may be meant for another.
static bool is_hinted_event(const Loop *loop) {
    const Theorem *theorem = loop->context->theorem;
    return !loop->nested && !theorem->citations.count &&
           subterms_of_kind(normalise(theorem->post), PROBABILITY).count == 1;
}

// A hint that may be a bound from one side is not wrong. True if it is wrong.
static bool complain(Loop *loop, Hint hint, bool never_positive) {
    const char *above = why_no_bound(loop, hint.term, AT_MOST);
    const char *below = above && !never_positive ? why_no_bound(loop, hint.term, AT_LEAST) : NULL;
    if (!above || !(below || never_positive))
        return false;
    const char *text = wording_term(loop->context, hint.term);
    bool sure = is_hinted_event(loop);
    context_remark(loop->context, sure ? REMARK_WARNING : REMARK_NOTE, hint.offset,
                   "the hint 'preterm %s' %s: as an upper bound, %s%s%s", text,
                   sure ? "is wrong" : "does not serve for each event that is measured", above,
                   below ? "; as a lower bound, " : "", below ? below : "");
    return true;
}

// Says which premise keeps a hint that is not wrong from being the bound that is needed.
static void note_unproved(Loop *loop, Hint hint, Step round) {
    Context *context = loop->context;
    Kind relation = loop->goal.relation;
    const char *failure = why_no_bound(loop, hint.term, relation), *cause = failure;
    bool upper = relation == AT_MOST;
    if (!failure && !round &&
        !certify_round(loop, loop->guard, loop_completed(loop, hint.term, relation), relation))
        cause = formatted("no state was found against it, but it was not shown that no round "
                          "%s it on average",
                          upper ? "raises" : "lowers");
    else if (!failure)
        cause = upper ? "a round does not raise it, but it was not shown to be at least 0"
                      : "a round does not lower it, but the runs were not shown to end";
    context_remark(context, REMARK_NOTE, hint.offset, "%sthe hint 'preterm %s' %s as %s bound; %s",
                   wording_case(context, loop->goal.given), wording_term(context, hint.term),
                   failure ? "fails" : "was not proved", upper ? "an upper" : "a lower", cause);
}

static bool may_be_exact(Loop *loop, Term hint) {
    Survey *survey = loop_survey(loop);
    Term later = loop_after_round(loop, loop_extended(loop, hint));
    for (size_t i = 0; later && i < survey->samples.count && i < SCREENED_SAMPLES; i++) {
        Fraction gap = sample_value(survey, survey->samples.items[i],
                                    term_minus(later, loop_pinned(loop, hint)));
        Term shadow =
            sample_shadow(survey->samples.items[i], term_minus(later, loop_pinned(loop, hint)));
        if (gap && !fraction_is_zero(gap) && !(shadow && term_is_long(shadow, 0)))
            return false;
    }
    return true;
}

static Step by_hint(Loop *loop, Hint hint) {
    Kind relation = loop->goal.relation;
    Term exact = loop_completed(loop, hint.term, EQUAL);
    Step round =
        may_be_exact(loop, hint.term) ? certify_round(loop, loop->guard, exact, EQUAL) : NULL;
    Step upper =
        certify_upper(loop, round ? exact : loop_completed(loop, hint.term, AT_MOST), round);
    Step lower = NULL;
    if (round || !upper || relation == AT_LEAST)
        lower =
            certify_lower(loop, round ? exact : loop_completed(loop, hint.term, AT_LEAST), round);
    Step both = round ? pt_both(loop->context, upper, lower) : NULL;
    // A negative number is a lower bound of everything, and no hint at anything.
    bool never_positive =
        !upper &&
        !possible(loop->context, TERM(AND, loop->inside, TERM(GREATER, hint.term, term_long(0))));
    bool wrong = !upper && (!lower || never_positive) && complain(loop, hint, never_positive);
    Step step = both ? both : relation == AT_LEAST ? lower : upper;
    if (!step && !wrong && relation != EQUAL && !loop->nested)
        note_unproved(loop, hint, round);
    return step;
}

bool loops_have_hints(const Context *context, Term command) {
    Terms loops = context->source->hints.count ? subterms_of_kind(command, WHILE) : NO_TERMS;
    static const HintKind kinds[] = {HINT_PRETERM, HINT_RANK, HINT_VARIANT};
    size_t count = 0;
    for (size_t i = 0; i < loops.count; i++)
        for (size_t k = 0; k < LENGTH(kinds); k++)
            count += context_hints(context, loops.items[i], kinds[k]).count;
    return count;
}

Step by_hints(Loop *loop) {
    Hints hints = context_hints(loop->context, loop->command, HINT_PRETERM);
    Step best = NULL;
    bool enough = false;
    for (size_t i = hints.count; i-- > 0;) {
        Step step = by_hint(loop, hints.items[i]); // even if not needed, to warn of a wrong one
        enough = enough || preterm_offer(loop->context, loop->goal, &best, step);
    }
    return best;
}
