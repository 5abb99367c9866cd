// A loop whose invariant gives its result as a sum over what it does not change.
#include "engines/loops/certify.h"

#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/solver.h"

// The term, with each counter at the first value that fails the guard.
static Term at_exit(const Loop *loop, Term exit, Term term) {
    Term guard = normalise(loop->guard), test = without_negation(guard);
    if (!term_is_comparison(test))
        return term;
    Term gap = plus(difference_of(test), guard->kind == AT_LEAST);
    EACH_VALUE(variable, loop->changing) {
        Term value = variable->sort == SORT_INTEGER ? solved_for(gap, variable) : NULL;
        if (value && surely(loop->context, exit, TERM(EQUAL, variable, value)))
            term = substitute_one(term, variable, value);
    }
    return normalise(term);
}

static Term with_results(const Loop *loop, Term post, Term facts) {
    EACH_VALUE(fact, conjuncts_of(facts))
        EACH_VALUE(monomial, polynomial_of(fact->kind == EQUAL ? fact->args[0] : term_long(0))) {
            Term value = normalise(term_minus(
                monomial.product, TERM(DIVIDE, difference_of(fact), monomial.coefficient)));
            if (value->sort == monomial.product->sort && loop_is_unchanging(loop, value) &&
                !loop_is_unchanging(loop, monomial.product))
                post = normalise(substitute_one(post, monomial.product, value));
        }
    return post;
}

Step by_stated_result(Loop *loop) {
    Term invariant = loop->invariant.formula;
    if (!(invariant->traits & HAS_SUM) || loop_is_unchanging(loop, loop->post))
        return NULL;
    Term exit = TERM(AND, invariant, TERM(NOT, loop->guard));
    Term result = with_results(loop, normalise(loop->post), at_exit(loop, exit, invariant));
    return loop_is_unchanging(loop, result) ? certify_whole(loop, result, loop->goal.relation)
                                            : NULL;
}
