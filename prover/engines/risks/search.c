#include "engines/risks/search.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "engines/risks/draws.h"
#include "solver/solver.h"
#include "tactics/sums/sums.h"

enum { FIRST_BUDGET = 6000 };

RiskSearch search_for(Context *context, PretermGoal goal) {
    return (RiskSearch){context, goal,
                        .budget = {(size_t)FIRST_BUDGET << (2 * goal.effort), WORK_SUMS}};
}

Term indicator_of(Term number) {
    Term indicator = term_indicator(normalise(TERM(GREATER, number, term_long(0))));
    return normalise(indicator) == normalise(number) ? indicator : NULL;
}

Term search_variable(RiskSearch *search, const char *stem) {
    Term variable = fresh_variable(&search->context->source->scope, stem, SORT_INTEGER);
    PUSH(search->drawn, variable);
    return variable;
}

static bool varies_at(const Site *site, Term term, Term allowed) {
    EACH_VALUE(variable, variables_of(term, READS_STATE | READS_AUXILIARY))
        if (variable != allowed && (terms_contain(site->changing, variable) ||
                                    terms_contain(site->search->drawn, variable)))
            return true;
    return false;
}

bool is_frozen_at(const Site *site, Term term) {
    return !varies_at(site, term, NULL);
}

bool is_steady_at(const Site *site, Term term) {
    return !varies_at(site, term, site->counter);
}

Term greater_of(Context *context, Term given, Term a, Term b) {
    if (a == b || surely(context, given, TERM(AT_LEAST, a, b)))
        return a;
    return surely(context, given, TERM(AT_MOST, a, b)) ? b : TERM(MAX, a, b);
}

Term risks_ahead(const Site *site, Counter counter, Term risk, Steps *lemmas) {
    Context *context = site->search->context;
    Term zero = term_long(0);
    if (term_is_long(risk, 0) || !counter.variable)
        return zero;
    Rewritten closed = sums_simplify(context, site->known, risk);
    Draw rounds = {counter.variable, counter_low(counter), counter_high(counter)};
    Term total = draw_sum(rounds, closed.term);
    Term later = substitute_one(total, counter.variable, plus(counter.variable, counter.step));
    if (closed.proof)
        PUSH(*lemmas, closed.proof);
    PUSH(*lemmas,
         sums_prove(context, site->known, TERM(EQUAL, total, TERM(ADD, closed.term, later)), 0));
    PUSH(*lemmas, sums_prove(context, site->known, not_negative(later), 0));
    return TERM(MAX, zero, total);
}

Step derived(RiskSearch *search, Term given, Term goal, Steps lemmas) {
    EACH_VALUE(lemma, lemmas)
        if (!lemma)
            return NULL;
    Question question = {given, goal, lemmas, search->goal.effort ? 2 : 1};
    return solver_decide(search->context, question).proof;
}
