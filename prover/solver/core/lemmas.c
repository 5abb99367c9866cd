#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "solver/core/state.h"

enum { GOOD_ROUNDS_AS_ONE = 4 };

void solver_progressed(Solver *solver) {
    if (solver->open_rounds % ROUNDS_IN_CYCLE && ++solver->good_rounds % GOOD_ROUNDS_AS_ONE)
        solver->open_rounds--;
}

Context *solver_context(const Solver *solver) {
    return solver->context;
}

unsigned solver_effort(const Solver *solver) {
    return solver->effort;
}

Claim lemma_clause(Terms hypotheses, Terms alternatives) {
    spend(20);
    return claim_clause(terms_of(hypotheses.count, hypotheses.items),
                        terms_of(alternatives.count, alternatives.items));
}

Claim lemma_implication(Term condition, Term result) {
    return lemma_clause(condition->kind == TRUTH ? NO_TERMS : LISTED(condition), LISTED(result));
}

bool lemma_define(Solver *solver, Term owner, Step lemma) {
    uint64_t key = owner ? hash_mix(2, owner->id) : 0;
    EACH(hypothesis, lemma->claim.hypotheses)
        key += hash_mix(hash_mix(0, normalise(*hypothesis)->id), 0);
    EACH(alternative, lemma->claim.alternatives)
        key += hash_mix(hash_mix(0, normalise(*alternative)->id), 1);
    spend(20 * (lemma->claim.hypotheses.count + lemma->claim.alternatives.count));
    if (!map_mark(solver->lemmas_seen, key | 1))
        return false;
    APPEND(solver->new_lemmas, (Lemma){lemma, owner});
    return true;
}

bool lemma_add(Solver *solver, Step lemma) {
    return lemma_define(solver, NULL, lemma);
}

bool model_violates(Solver *solver, Step lemma) {
    return EVERY(hypothesis, lemma->claim.hypotheses, model_holds(solver, hypothesis)) &&
           !SOME(alternative, lemma->claim.alternatives, model_holds(solver, alternative));
}

bool lemma_offer(Solver *solver, Step lemma) {
    return model_violates(solver, lemma) && lemma_add(solver, lemma);
}

bool solver_prefer(Solver *solver, Term formula) {
    Term normal = normalise(formula), atom = without_negation(normal);
    uint32_t index = index_get(solver->proposition_of, atom->id);
    spend(20);
    if (atom->kind == FALSITY || (index != NO_COLUMN && literal_value(solver, 2 * index)))
        return false;
    if (SOME(preferred, solver->new_preferences, preferred == normal))
        return false;
    APPEND(solver->new_preferences, normal);
    return true;
}

unsigned *solver_counter(Solver *solver, Term term, const char *topic) {
    uint64_t key = hash_mix(0, term->id);
    for (; *topic; topic++)
        key = hash_mix(key, (unsigned char)*topic);
    spend(1);
    return REMEMBERED(solver->visits, key | 1, scratch(1, sizeof(unsigned)));
}

unsigned solver_visits(Solver *solver, Term term, const char *topic) {
    return (*solver_counter(solver, term, topic))++;
}

Term lemma_hole(Solver *solver, size_t index, Sort sort) {
    typedef Terms Holes[2];
    Terms *holes = *CONTEXT_LOCAL(solver->context, Holes) + (sort == SORT_REAL);
    while (holes->count <= index)
        PUSH(*holes, fresh_variable(&solver->context->source->scope, "hole", sort));
    return holes->items[index];
}

Step lemma_congruence(Term pattern, Terms holes, Terms lefts, Terms rights) {
    Terms hypotheses = {0};
    Changes changes = {0};
    for (size_t i = 0; i < holes.count; i++) {
        APPEND(changes, (Change){holes.items[i], lefts.items[i], rights.items[i]});
        if (lefts.items[i] != rights.items[i])
            APPEND(hypotheses, TERM(EQUAL, lefts.items[i], rights.items[i]));
    }
    spend_on_rewriting(pattern);
    Term left = substitute(pattern, holes.count, holes.items, lefts.items);
    Term right = substitute(pattern, holes.count, holes.items, rights.items);
    return rule_congruence(lemma_clause(hypotheses, LISTED(sameness(left, right))), NO_STEPS,
                           pattern, changes);
}

Step lemma_replacing(Solver *solver, Term term, const Term *others) {
    Terms holes = {0}, lefts = {0}, rights = {0}, arguments = {0};
    for (size_t i = 0; i < term->count; i++) {
        Term own = term->args[i];
        // The checker puts no state into a pattern that holds a probability.
        if (own == others[i] && !(own->traits & (READS_MEASURE | HAS_PRETERM))) {
            APPEND(arguments, own);
            continue;
        }
        APPEND(arguments, lemma_hole(solver, holes.count,
                                     own->sort == others[i]->sort ? own->sort : SORT_REAL));
        APPEND(holes, arguments.items[i]);
        APPEND(lefts, own);
        APPEND(rights, others[i]);
    }
    return lemma_congruence(term_rebuild(term, arguments.items), holes, lefts, rights);
}

Step lemma_trichotomy(Term a, Term b) {
    return rule_trichotomy(
        lemma_clause(NO_TERMS, LISTED(TERM(LESS, a, b), TERM(EQUAL, a, b), TERM(GREATER, a, b))),
        NO_STEPS, a, b);
}
