// pt of commands without a loop, in a form that is cheap to evaluate at many values of the counter.
//
// A sum over a wide `uniform` that has no closed form is listed at every row. If its summand is a
// function of counter + offset alone, that function gets a name, so that the checker remembers it,
// and the sum goes over the offsets if they are few.
#include "engines/convolution/certify.h"

#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

enum { LONGEST_UNNAMED_OFFSET = 4 };

typedef struct {
    Term counter, drawn, offset;
} ShiftSearch;

// Looks for `counter + offset + constant`, where the offset reads what is drawn.
static Term visit_offset(Term term, void *context) {
    ShiftSearch *search = context;
    if (search->offset || term->kind != ADD || term->loose || term->sort != SORT_INTEGER)
        return search->offset ? term : NULL;
    Term constant = polynomial_coefficient(polynomial_of(term), term_long(1));
    Term offset = normalise(term_minus(term, TERM(ADD, search->counter, constant)));
    if (!occurs(search->counter, offset) && occurs(search->drawn, offset))
        search->offset = offset;
    return NULL;
}

// The number as `f(counter + offset, …)`, where nothing else reads what is drawn; or NULL.
static Term as_shifted_call(const Certifier *certifier, Term number, Term drawn, Term *offset) {
    Term counter = certifier->flow->machine.variables.items[certifier->counter];
    ShiftSearch search = {counter, drawn, NULL};
    term_walk(number, visit_offset, &search);
    if (!search.offset)
        return NULL;
    Term body = normalise(substitute_one(number, counter, term_minus(counter, search.offset)));
    if (occurs(drawn, body))
        return NULL;
    const Scope *scope = &certifier->context->source->scope;
    *offset = search.offset->size > LONGEST_UNNAMED_OFFSET
                  ? name_function(scope, "offset", search.offset)
                  : search.offset;
    return substitute_one(name_function(scope, "shifted", body), counter,
                          TERM(ADD, counter, *offset));
}

static Step calculated(const Certifier *certifier, const Statement *first, const Statement *end,
                       Term post) {
    PretermGoal goal = {term_truth(true), commands_between(first, end), post, EQUAL,
                        .effort = certifier->effort};
    return certifier->context->subgoals->calculation(certifier->context, goal);
}

Step straight_preterm(const Certifier *certifier, const Statement *first, const Statement *end,
                      Term post) {
    Context *context = certifier->context;
    Step plain = calculated(certifier, first, end, post);
    const Statement *draw = first;
    while (draw != end && draw->kind != UNIFORM)
        draw = draw->sibling;
    if (!plain || !(plain->claim.bound->traits & HAS_SUM) || draw == end || draw->sibling == end)
        return plain;
    Step step = straight_preterm(certifier, draw->sibling, end, post);
    if (!step)
        return plain;
    Term variable = draw->command->args[0], offset = NULL;
    Term call = as_shifted_call(certifier, step->claim.bound, variable, &offset);
    if (call)
        step = pt_rewrite(context, step, term_truth(true), EQUAL, call, NO_STEPS);
    Step drawn = step ? pt_atomic(context, term_truth(true), draw->command, step->claim.bound, NULL,
                                  NO_STEPS)
                      : NULL;
    Rewritten tallied =
        drawn && call ? sums_tally(context, drawn->claim.bound, variable, offset) : (Rewritten){0};
    if (tallied.proof)
        drawn =
            pt_rewrite(context, drawn, term_truth(true), EQUAL, tallied.term, STEPS(tallied.proof));
    step = pt_sequence(context, drawn, step, NULL);
    if (step && draw != first)
        step =
            pt_sequence(context, calculated(certifier, first, draw, step->claim.bound), step, NULL);
    return step ? step : plain;
}
