// The union bound: the chance that a failure ever happens is at most the sum over all rounds of the
// chance that it happens then, if it has not before. That sum often has a closed form where the
// chance itself has none. For a lower bound, the failure is the opposite of the event.
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "engines/loops/pieces.h"
#include "solver/solver.h"
#include "tactics/pruning.h"

typedef struct {
    Term sound;       // inside the loop, where no failure has happened
    Term risk, total; // of this round and of all to come; `total` is NULL if it has no closed form
} Risks;

static Risks risks_of(Loop *loop, Term failure) {
    Risks risks = {
        simplified_under(loop->context, loop->inside, loop_pinned(loop, TERM(NOT, failure))),
        loop_after_round(loop, term_indicator(failure)), NULL};
    LoopAttempt *sum = loop_attempt(loop, "union", failure);
    if (!sum->made && risks.risk && loop_is_carried(loop, risks.sound))
        sum->term = closed_form_solve(
            loop, (LoopEquation){risks.sound, risks.risk, term_minus(term_long(1), risks.risk)});
    sum->made = true;
    risks.total = sum->term;
    return risks;
}

// A round changes the bound by the risk times `slack`, which the solver would hardly think of.
static Step certify_with_slack(Loop *loop, Risks risks, Term inside, Term slack) {
    Context *context = loop->context;
    Kind relation = loop->goal.relation;
    Term zero = term_long(0), positive = TERM(AT_LEAST, slack, zero);
    if (surely(context, conjoined(loop->goal.given, loop->guard),
               TERM(relation, term_long(relation == AT_MOST), inside)))
        return NULL;
    Claim product = claim_clause(TERMS(TERM(AT_LEAST, risks.risk, zero), positive),
                                 TERMS(TERM(AT_LEAST, TERM(MULTIPLY, risks.risk, slack), zero)));
    loop->lemmas = STEPS(solver_prove(context, conjoined(loop->inside, risks.sound), positive),
                         rule_product(product, NO_STEPS, risks.risk, slack));
    Step step = certify_bound(loop, normalise(inside));
    loop->lemmas = NO_STEPS;
    return step;
}

static Step union_bound(Loop *loop, Term failure) {
    Risks risks = risks_of(loop, failure);
    if (!risks.total)
        return NULL;
    Term one = term_long(1), bound = TERM(ITE, risks.sound, risks.total, one);
    return certify_with_slack(loop, risks,
                              loop->goal.relation == AT_MOST ? bound : term_minus(one, bound),
                              term_minus(risks.total, risks.risk));
}

// Where the sum is never above m, the chance is at least the sum over 1 + m. If m depends on the
// parameters, 1 is tried, below which the bound is of most use.
static Step converse_bound(Loop *loop) {
    Risks risks = risks_of(loop, TERM(GREATER, loop->post, term_long(0)));
    if (!risks.total)
        return NULL;
    Survey *survey = loop_survey(loop);
    Term least = lowest_value(survey, samples_where(survey->samples, risks.sound),
                              TERM(NEGATE, risks.total));
    if (!least)
        return NULL;
    least = least->kind == NUMBER ? least : term_long(-1);
    Term one = term_long(1), share = TERM(DIVIDE, risks.total, term_minus(one, least));
    return certify_with_slack(loop, risks, TERM(ITE, risks.sound, share, one),
                              term_minus(risks.risk, TERM(ADD, least, risks.total)));
}

Step by_union_bound(Loop *loop) {
    if (loop->goal.relation == EQUAL || loop->unproved || !loop->carried.count)
        return NULL;
    bool upper = loop->goal.relation == AT_MOST;
    Term failure =
        upper ? TERM(GREATER, loop->post, term_long(0)) : TERM(LESS, loop->post, term_long(1));
    // A failure that the loop goes on after may already be one, or be one only at the exit.
    const Term failures[] = {failure, TERM(AND, failure, TERM(NOT, loop->guard))};
    Step best = NULL;
    for (size_t i = 0; i < LENGTH(failures); i++)
        if (preterm_offer(loop->context, loop->goal, &best, union_bound(loop, failures[i])))
            return best;
    if (!upper)
        preterm_offer(loop->context, loop->goal, &best, converse_bound(loop));
    return best;
}
