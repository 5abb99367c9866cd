// The union bound: the chance that a failure ever happens is at most the sum over all rounds of the
// chance that it happens then, if it has not before. That sum often has a closed form where the
// chance itself has none. For a lower bound, the failure is the opposite of the event.
#include "algebra/normal.h"
#include "loops/certify.h"
#include "loops/formulas.h"
#include "preterm/calculate.h"
#include "solver/solver.h"

static Term union_bound(Loop *loop, Term failure) {
    Term one = term_long(1), sound = normalise(TERM(NOT, failure));
    Term inside = simplified_under(loop->context, loop->inside, loop_pinned(loop, sound));
    Term risk = loop_after_round(loop, term_indicator(failure));
    if (!risk || !loop_is_carried(loop, inside))
        return NULL;
    Equation equation = {inside, risk, term_minus(one, risk)};
    Attempt *sum = loop_attempt(loop, "union", failure);
    if (!sum->made)
        *sum = (Attempt){true, .term = closed_form_solve(loop, equation)};
    Term total = sum->term;
    if (!total)
        return NULL;
    // The bound overshoots by risk * (total - risk), since a failure spares the later rounds.
    Term later = term_minus(total, risk), zero = term_long(0);
    Step spare =
        solver_prove(loop->context, conjoined(loop->inside, inside), TERM(AT_LEAST, later, zero));
    Claim product = claim_clause(TERMS(TERM(AT_LEAST, risk, zero), TERM(AT_LEAST, later, zero)),
                                 TERMS(TERM(AT_LEAST, TERM(MULTIPLY, risk, later), zero)));
    loop->lemmas = STEPS(spare, step_new("product", product, NO_STEPS, TERMS(risk, later)));
    total = TERM(ITE, inside, total, one);
    return normalise(loop->goal.relation == AT_MOST ? total : term_minus(one, total));
}

Step by_union_bound(Loop *loop) {
    if (loop->goal.relation == EQUAL || loop->unproved || !loop->carried.count)
        return NULL;
    Term failure = loop->goal.relation == AT_MOST ? TERM(GREATER, loop->post, term_long(0))
                                                  : TERM(LESS, loop->post, term_long(1));
    // A failure that the loop goes on after may already be one, or be one only at the exit.
    const Term failures[] = {failure, TERM(AND, failure, TERM(NOT, loop->guard))};
    Step best = NULL;
    for (size_t i = 0; i < LENGTH(failures); i++) {
        Term inside = union_bound(loop, failures[i]);
        Term useless =
            inside ? TERM(loop->goal.relation, term_long(loop->goal.relation == AT_MOST), inside)
                   : NULL;
        if (inside && !surely(loop->context, conjoined(loop->goal.given, loop->guard), useless) &&
            preterm_offer(loop->context, loop->goal, &best, certify_bound(loop, inside)))
            break;
    }
    loop->lemmas = NO_STEPS;
    return best;
}
