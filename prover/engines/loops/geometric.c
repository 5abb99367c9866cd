// A round that overwrites all that the guard and the post read starts afresh each time, so the
// preterm is a geometric series: what one round gains, over its chance not to be repeated.
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "engines/loops/survey.h"
#include "solver/solver.h"
#include "tactics/pruning.h"

// Cancels common factors, which the normal form does not.
static Term quotient(Loop *loop, Term gain, Term stop) {
    Term written = normalise(TERM(DIVIDE, gain, stop));
    if (stop->kind == NUMBER)
        return written;
    Survey *survey = loop_survey(loop);
    Term reduced = survey->samples.count
                       ? fraction_term(sample_value(survey, survey->samples.items[0], written))
                       : NULL;
    return reduced ? reduced : written;
}

Term geometric_guess(Loop *loop) {
    Term zero = term_long(0);
    Term gain = loop_after_round(loop, TERM(ITE, loop->guard, zero, loop->post));
    Term again = loop_after_round(loop, term_indicator(loop->guard));
    if (!gain || !again)
        return NULL;
    gain = simplified_under(loop->context, loop->inside, gain);
    Term stop = simplified_under(loop->context, loop->inside, term_minus(term_long(1), again));
    Term can_stop = normalise(TERM(GREATER, stop, zero));
    if (can_stop->kind == FALSITY)
        return zero;
    Term value = quotient(loop, gain, stop);
    return surely(loop->context, loop->inside, can_stop) ? value : TERM(ITE, can_stop, value, zero);
}

Step by_geometric_series(Loop *loop) {
    Term guess = loop->carried.count ? NULL : loop_guess(loop);
    return guess ? certify_exact(loop, guess) : NULL;
}
