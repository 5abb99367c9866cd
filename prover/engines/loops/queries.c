// The union bound over a counted number of queries to a function parameter. The risks of the rounds
// have no closed form, so the bound is their sum.
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/loops/certify.h"
#include "proof/rules.h"
#include "tactics/pruning.h"
#include "tactics/sums/sums.h"

// The value of the counter in the last round that the guard allows, or NULL.
static Term last_value(const Loop *loop, Term counter, Term step) {
    EACH_VALUE(conjunct, conjuncts_of(normalise(loop->guard))) {
        Term comparison = conjunct->kind == NOT ? conjunct->args[0] : conjunct;
        if (!term_is_comparison(comparison))
            continue;
        Term gap = term_minus(comparison->args[0], comparison->args[1]);
        Term slope = polynomial_coefficient(polynomial_of(gap), counter);
        Term root = normalise(term_minus(counter, TERM(MULTIPLY, slope, gap)));
        if (root->sort != SORT_INTEGER || !loop_is_unchanging(loop, root))
            continue;
        Term holds_there = normalise(substitute_one(conjunct, counter, root));
        return holds_there->kind == TRUTH ? root : normalise(term_minus(root, step));
    }
    return NULL;
}

// The risks of this round and all later ones, or NULL.
static Term remaining_risks(Loop *loop, Term risk, Term counter, Term step) {
    Term last = last_value(loop, counter, step), summand = term_abstract(risk, 1, &counter);
    if (!last || !loop_is_unchanging(loop, summand))
        return NULL;
    return normalise(term_is_long(step, 1) ? TERM(SUM, counter, last, summand)
                                           : TERM(SUM, last, counter, summand));
}

static Step bound_by_counter(Loop *loop, Term failure, Term risk, Term counter) {
    Context *context = loop->context;
    Term next = loop_after_round(loop, counter), zero = term_long(0);
    Term step = next ? normalise(term_minus(next, counter)) : zero;
    Term total =
        term_is_long(TERM(ABS, step), 1) ? remaining_risks(loop, risk, counter, step) : NULL;
    if (!total)
        return NULL;
    total = sums_simplify(context, term_truth(true), total).term;
    Term later = normalise(substitute_one(total, counter, next));
    Term in_last_round = TERM(EQUAL, counter, last_value(loop, counter, step));
    Claim product = claim_clause(TERMS(TERM(AT_LEAST, risk, zero), TERM(AT_LEAST, later, zero)),
                                 TERMS(TERM(AT_LEAST, TERM(MULTIPLY, risk, later), zero)));
    loop->lemmas =
        STEPS(sums_prove(context, loop->inside, TERM(EQUAL, total, TERM(ADD, risk, later)), 0),
              sums_prove(context, loop->inside, TERM(AT_LEAST, later, zero), 0),
              sums_prove(context, in_last_round, TERM(EQUAL, later, zero), 0),
              rule_product(product, NO_STEPS, risk, later));
    Step bound = certify_bound(loop, normalise(TERM(ITE, failure, term_long(1), total)));
    loop->lemmas = NO_STEPS;
    return bound;
}

Step by_counting_queries(Loop *loop) {
    if (loop->goal.relation != AT_MOST || !(loop->body->traits & HAS_FUNCTION))
        return NULL;
    Term failure = normalise(TERM(GREATER, loop->post, term_long(0)));
    Term risk = loop_after_round(loop, term_indicator(failure));
    if (!risk)
        return NULL;
    risk = simplified_under(loop->context, conjoined(loop->inside, TERM(NOT, failure)), risk);
    EACH_VALUE(variable, variables_of(risk, READS_STATE))
        if (terms_contain(loop->changing, variable))
            return bound_by_counter(loop, failure, risk, variable);
    return NULL;
}
