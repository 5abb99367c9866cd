// The hint `preterm t`: tries t as an upper and as a lower bound, and says why it is neither.
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "engines/loops/formulas.h"
#include "engines/loops/loops.h"
#include "engines/loops/survey.h"
#include "printer.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum { SCREENED_SAMPLES = 100 };

// Where the guard fails, the post itself is the best bound. The hint is kept whole if it is as good
// as needed there, because that leaves fewer cases.
static Term bound_from(Loop *loop, Term hint, Kind relation) {
    Term outside = conjoined(loop->invariant.formula, TERM(NOT, loop->guard));
    bool fits = surely(loop->context, outside, TERM(relation, loop->post, hint));
    return fits ? hint : loop_extended(loop, hint);
}

// A state inside the loop at which the formula is false, in words. NULL if none is found.
static const char *state_against(Loop *loop, Term formula) {
    Context *context = loop->context;
    Answer answer = solver_decide(context, (Question){loop->inside, formula, .effort = 1});
    if (!answer.model)
        return NULL;
    Term claim = TERM(IMPLIES, TERM(AND, context->theorem->where, loop->inside), formula);
    if (value_of(context, claim, *answer.model) == term_truth(true))
        return NULL;
    Bindings shown = {0};
    Terms variables = variables_of(TERM(AND, loop->inside, formula), READS_STATE | READS_PARAMETER);
    for (size_t i = 0; i < variables.count; i++)
        bindings_set(&shown, variables.items[i], bindings_get(*answer.model, variables.items[i]));
    return bindings_text(shown);
}

static const char *why_no_bound(Loop *loop, Term hint, Kind relation) {
    Term sign = TERM(AT_LEAST, hint, term_long(0));
    const char *state = relation == AT_MOST ? state_against(loop, sign) : NULL;
    if (state)
        return formatted("it is negative at %s", state);
    Term later = loop_after_round(loop, loop_extended(loop, hint));
    Term holds = later ? TERM(relation, later, hint) : NULL;
    state = holds ? state_against(loop, relation == AT_MOST ? holds : TERM(IMPLIES, sign, holds))
                  : NULL;
    if (!state)
        return NULL;
    return formatted("its expected value after a round is %s at %s",
                     relation == AT_MOST ? "greater" : "less", state);
}

static bool is_probability(Term term) {
    return term->kind == PROBABILITY;
}

// A hint is about one event. With several, or inside another loop, it may be meant for another.
static bool is_hinted_event(const Loop *loop) {
    return !loop->nested &&
           subterms_where(normalise(loop->context->theorem->post), is_probability).count == 1;
}

static void complain(Loop *loop, Hint hint) {
    const char *above = why_no_bound(loop, hint.term, AT_MOST);
    const char *below = why_no_bound(loop, hint.term, AT_LEAST);
    const char *text = term_brief(hint.term);
    RemarkKind kind = is_hinted_event(loop) ? REMARK_WARNING : REMARK_NOTE;
    if (above && below)
        context_remark(
            loop->context, kind, hint.offset,
            "the hint 'preterm %s' is wrong: as an upper bound, %s; as a lower bound, %s", text,
            above, below);
    else if (above || below)
        context_remark(loop->context, kind, hint.offset,
                       "the hint 'preterm %s' is wrong as %s bound: %s", text,
                       above ? "an upper" : "a lower", above ? above : below);
    else
        context_remark(loop->context, REMARK_NOTE, hint.offset,
                       "the hint 'preterm %s' could be neither proved nor refuted", text);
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
    Term exact = bound_from(loop, hint.term, EQUAL);
    Step round =
        may_be_exact(loop, hint.term) ? certify_round(loop, loop->guard, exact, EQUAL) : NULL;
    Step upper = certify_upper(loop, round ? exact : bound_from(loop, hint.term, AT_MOST), round);
    Step lower = NULL;
    if (round || !upper || relation == AT_LEAST)
        lower = certify_lower(loop, round ? exact : bound_from(loop, hint.term, AT_LEAST), round);
    Step both = round ? pt_both(loop->context, upper, lower) : NULL;
    // A negative number is a lower bound of everything, and no hint at anything.
    if (!upper &&
        (!lower ||
         !possible(loop->context, TERM(AND, loop->inside, TERM(GREATER, hint.term, term_long(0))))))
        complain(loop, hint);
    return both ? both : relation == AT_LEAST ? lower : upper;
}

static bool is_loop(Term term) {
    return term->kind == WHILE;
}

bool loops_have_hints(const Context *context, Term command) {
    Terms loops = context->source->hints.count ? subterms_where(command, is_loop) : NO_TERMS;
    size_t count = 0;
    for (size_t i = 0; i < loops.count; i++)
        for (HintKind kind = HINT_PRETERM; kind <= HINT_VARIANT; kind++)
            count += context_hints(context, loops.items[i], kind).count;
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
