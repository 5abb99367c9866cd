// Values for a quantified variable that stands inside P(…), where the solver cannot match it.
#include "logic/probabilistic/entail.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "proof/rules.h"

enum { MAX_INSTANCES = 24, MAX_CANDIDATES = 24 };

static void include(Terms *terms, Term term, size_t limit) {
    if (terms->count < limit)
        terms_include(terms, term);
}

static Term visit_gaps(Term term, void *gaps) {
    if (term_is_comparison(term) && !term->loose && term->traits & READS_STATE)
        PUSH(*(Terms *)gaps, normalise(term_minus(term->args[0], term->args[1])));
    return term->kind == PRETERM ? term : NULL;
}

// The differences of the two sides of each comparison about the state.
static Terms gaps_in(Term formula) {
    Terms gaps = {0};
    term_walk(normalise(formula), visit_gaps, &gaps);
    return gaps;
}

// Adds the value of the variable at which the difference is 0, if that is an integer without state.
static void solve(Terms *values, Term difference, Term variable) {
    Term value = solved_for(difference, variable);
    if (value && !(value->traits & READS_STATE))
        include(values, value, MAX_INSTANCES);
}

static void instantiate(InputKnowledge *knowledge, Term universal, Terms known) {
    Term variable = fresh_variable(&knowledge->context->source->scope, "any", SORT_INTEGER);
    Terms patterns = gaps_in(term_open(universal->args[0], 1, &variable)), values = {0};
    EACH_VALUE(pattern, patterns)
        for (size_t j = 0; j < known.count; j++) {
            solve(&values, term_minus(pattern, known.items[j]), variable);
            solve(&values, TERM(ADD, pattern, known.items[j]), variable);
        }
    for (size_t i = 0; i < values.count; i++) {
        Term instance = term_open(universal->args[0], 1, &values.items[i]);
        PUSH(knowledge->lemmas, rule_quantifier(claim_implication(universal, instance), NO_STEPS,
                                                universal, values.items[i]));
    }
}

void instantiate_precondition(InputKnowledge *knowledge, Term goal) {
    Terms conjuncts = conjuncts_of(knowledge->pre), known = {0};
    for (size_t i = 0; i < conjuncts.count; i++) {
        if (conjuncts.items[i]->kind != FORALL || !(conjuncts.items[i]->traits & READS_MEASURE))
            continue;
        if (!known.count) {
            Terms claims = TERMS(goal);
            for (size_t j = 0; j < knowledge->lemmas.count; j++)
                if (!knowledge->lemmas.items[j]->claim.hypotheses.count ||
                    knowledge->lemmas.items[j]->claim.hypotheses.items[0]->kind != FORALL)
                    PUSH(claims, knowledge->lemmas.items[j]->claim.alternatives.items[0]);
            for (size_t j = 0; j < claims.count; j++)
                term_walk(normalise(claims.items[j]), visit_gaps, &known);
        }
        instantiate(knowledge, conjuncts.items[i], known);
    }
}

static Term visit_constants(Term term, void *found) {
    bool constant =
        term->kind == NUMBER || (term->kind == VARIABLE && term->traits == READS_PARAMETER);
    if (constant && term->sort == SORT_INTEGER)
        include(found, term, MAX_CANDIDATES);
    return NULL;
}

Terms witness_candidates(Term formula, Term command) {
    Terms found = {0};
    term_walk(formula, visit_constants, &found);
    term_walk(command, visit_constants, &found);
    for (long small = 0; found.count<MAX_CANDIDATES; small = small> 0 ? -small : 1 - small)
        include(&found, term_long(small), MAX_CANDIDATES);
    return found;
}
