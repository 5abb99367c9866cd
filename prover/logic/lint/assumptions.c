// Whether anything satisfies `where` and the precondition.
#include "logic/lint/checks.h"

#include "logic/witness/confirm.h"
#include "logic/witness/search.h"

static bool is_vacuous(Context *context, const char *why) {
    context_remark(context, REMARK_WARNING, context->theorem->start, "theorem '%s' is vacuous: %s",
                   context->theorem->name, why);
    return true;
}

bool check_assumptions(Context *context, const Witness **witness) {
    const Theorem *theorem = context->theorem;
    *witness = plain_witness(theorem, example_of_model((Bindings){0}));
    if (*witness)
        return true;
    if (satisfy(context, term_truth(true)).impossible)
        return !is_vacuous(context, "no values of the parameters satisfy its 'where'");
    // The distribution without mass satisfies much, and shows little.
    Term has_mass = TERM(GREATER, TERM(PROBABILITY, term_truth(true)), term_long(0));
    Satisfaction found =
        satisfy(context, theorem->probabilistic ? TERM(AND, theorem->pre, has_mass) : theorem->pre);
    bool only_empty = found.impossible && theorem->probabilistic;
    if (only_empty)
        found = satisfy(context, theorem->pre);
    if (found.example)
        *witness = plain_witness(theorem, found.example);
    if (found.impossible)
        return !is_vacuous(context, "nothing satisfies its precondition");
    if (only_empty)
        return !is_vacuous(context, "no distribution with any mass satisfies its precondition");
    return true;
}

const Witness *lint_witness(Context *context, Assumptions assumptions) {
    if (assumptions.witness || assumptions.vacuous)
        return assumptions.witness;
    const Witness *witness = witness_search(context);
    if (!witness)
        context_remark(context, REMARK_WARNING, context->theorem->start,
                       "theorem '%s' has no witness: no values were found that are shown to "
                       "satisfy its assumptions, so it may be vacuous",
                       context->theorem->name);
    return witness;
}
