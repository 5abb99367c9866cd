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

bool dares(RiskSearch *search) {
    search->doubts = true;
    return !search->reluctant;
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

bool is_unchanging_at(const Site *site, Term term) {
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

Term steady_bound(const Site *site, Term number, bool blunt) {
    number = normalise(number);
    EACH_VALUE(choice, subterms_of_kind(number, ITE)) {
        Term condition = choice->args[0];
        if ((!blunt && is_steady_at(site, condition)) || !budget_spend(&site->search->budget, 1))
            continue;
        Term yes = steady_bound(site, substitute_one(number, condition, term_truth(true)), blunt);
        Term no = steady_bound(site, substitute_one(number, condition, term_truth(false)), blunt);
        return yes && no ? greater_of(site->search->context, site->known, yes, no) : NULL;
    }
    return is_steady_at(site, number) ? number : NULL;
}

// Budgets differ where only one side moves the counter, and then the test says how they compare.
Term bound_of_cases(const Site *site, Term test, Term yes, Term no) {
    bool apart = yes != no && site->counter && occurs(site->counter, test) &&
                 !reads_any(test, site->search->drawn);
    return apart ? TERM(ITE, test, yes, no)
                 : greater_of(site->search->context, site->known, yes, no);
}

Term risks_ahead(const Site *site, Counter counter, Term risk, Steps *lemmas) {
    Context *context = site->search->context;
    Term zero = term_long(0);
    if (term_is_long(risk, 0) || !counter.variable)
        return zero;
    Draw rounds = {counter.variable, counter_low(counter), counter_high(counter)};
    Term running = conjoined(site->known, TERM(AT_MOST, rounds.low, rounds.high));
    Term steady = steady_bound(site, risk, false);
    Rewritten closed = sums_simplify(context, running, steady ? steady : risk);
    Term total = draw_sum(rounds, closed.term);
    Term later = substitute_one(total, counter.variable, plus(counter.variable, counter.step));
    if (closed.proof)
        PUSH(*lemmas, closed.proof);
    PUSH(*lemmas,
         sums_prove(context, running, TERM(EQUAL, total, TERM(ADD, closed.term, later)), 0));
    PUSH(*lemmas, sums_prove(context, running, not_negative(later), 0));
    return TERM(MAX, zero, total);
}

Step derived(RiskSearch *search, Term given, Term goal, Steps lemmas) {
    EACH_VALUE(lemma, lemmas)
        if (!lemma)
            return NULL;
    Question question = {given, goal, lemmas, search->goal.effort ? 2 : 1};
    return solver_decide(search->context, question).proof;
}

Step generalised(Term given, Term universal, Terms variables, Step proof) {
    if (!proof || !variables.count)
        return proof;
    Term variable = variables.items[0], body = universal->args[0];
    Terms others = {variables.items + 1, variables.count - 1, 0};
    proof = generalised(given, term_open(body, 1, &variable), others, proof);
    Term witness = TERM(WITNESS, TERM(NOT, body));
    Step instance = rule_instance(claim_implication(given, term_open(body, 1, &witness)),
                                  STEPS(proof), BINDINGS({variable, witness}));
    return rule_quantifier(claim_implication(given, universal), STEPS(instance), universal, NULL);
}
