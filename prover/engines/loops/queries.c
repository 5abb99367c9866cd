// The union bound over a counted number of queries that do not depend on earlier answers. The bound
// is the sum of the rounds' risks as terms in the state, so the samplings before the loop can still
// make each of them smaller. engines/risks charges a threat to one sampling only.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "program/counter.h"
#include "proof/rules.h"
#include "tactics/pruning.h"
#include "tactics/sums/sums.h"

static Step bound_by_counter(Loop *loop, Term failure, Term risk, Counter counter) {
    Context *context = loop->context;
    Term summand = term_abstract(risk, 1, &counter.variable), zero = term_long(0);
    if (!loop_is_unchanging(loop, summand))
        return NULL;
    Term total = normalise(TERM(SUM, counter_low(counter), counter_high(counter), summand));
    total = sums_simplify(context, term_truth(true), total).term;
    Term later =
        normalise(substitute_one(total, counter.variable, plus(counter.variable, counter.step)));
    Term in_last_round = TERM(EQUAL, counter.variable, counter.last);
    Claim product = claim_clause(TERMS(not_negative(risk), not_negative(later)),
                                 TERMS(not_negative(TERM(MULTIPLY, risk, later))));
    loop->lemmas =
        STEPS(sums_prove(context, loop->inside, TERM(EQUAL, total, TERM(ADD, risk, later)), 0),
              sums_prove(context, loop->inside, not_negative(later), 0),
              sums_prove(context, in_last_round, TERM(EQUAL, later, zero), 0),
              rule_product(product, NO_STEPS, risk, later));
    Step bound = certify_bound(loop, normalise(TERM(ITE, failure, term_long(1), total)));
    loop->lemmas = NO_STEPS;
    return bound;
}

Step by_counting_queries(Loop *loop) {
    Counter counter = counter_of(loop->command);
    if (loop->goal.relation != AT_MOST || !counter.variable ||
        (loop->body->traits & (HAS_FUNCTION | HAS_ARRAY)) != HAS_FUNCTION)
        return NULL;
    Term failure = normalise(TERM(GREATER, loop->post, term_long(0)));
    Term risk = loop_after_round(loop, term_indicator(failure));
    if (!risk)
        return NULL;
    risk = simplified_under(loop->context, conjoined(loop->inside, TERM(NOT, failure)), risk);
    return occurs(counter.variable, risk) ? bound_by_counter(loop, failure, risk, counter) : NULL;
}
