// Small terms and small lemmas for the derivation.
#include "algebra/normal.h"
#include "bounds.h"
#include "engines/tables/derivation.h"
#include "proof/rules.h"
#include "solver/solver.h"

#include <string.h>

enum {
    MAX_UNNAMED_SIZE = 400,
    CALL_COST = 150, // of a call that the checker remembers, as the size of a term
    MAX_UNSPLIT_WORK = 5000,
};

// A name would hide the comparisons that a range is split at.
static Term named(const ChainProof *derivation, const Statement *at, Term term) {
    if (at->sees_split || term->kind == CALL || !term->count)
        return term;
    return fold_name(derivation->context, derivation->folds,
                     term->sort == SORT_FORMULA ? "safe" : "expected", term);
}

// What follows a loop stands in each of its rounds, but is seldom reached.
Term name_if_long(const ChainProof *derivation, const Statement *first, Term term) {
    bool after_loop = first->kind == WHILE && term->traits & HAS_DEFINITION;
    return after_loop || term->size > MAX_UNNAMED_SIZE ? named(derivation, first->sibling, term)
                                                       : term;
}

// The states before an `if` with a loop must stay in sight, to give those before its branches.
Term name_long_choice(const ChainProof *derivation, const Statement *choice, Term term) {
    bool needed = term->sort == SORT_FORMULA && choice->command->traits & HAS_LOOP;
    return term->size > MAX_UNNAMED_SIZE && !needed ? named(derivation, choice, term) : term;
}

Term name_if_met(const ChainProof *derivation, const Statement *at, Term term) {
    const StatementNodes *place = &derivation->chain->places[at->number];
    double repeats = place->rows.count ? (double)place->arrivals / place->rows.count - 1 : 0;
    double size = term->traits & (HAS_SUM | HAS_QUANTIFIER) ? 10.0 * term->size : term->size;
    return repeats * size > CALL_COST ? named(derivation, at, term) : term;
}

// A small table is better served by a short proof.
bool should_split(const ChainProof *derivation, const Statement *uniform, Term post) {
    // A count is shown to rise by congruence, which does not reach under a binder.
    if (feeds_count(derivation->context, derivation->folds, uniform->command->args[0], post))
        return true;
    double widest = (double)derivation->chain->places[uniform->number].widest;
    return uniform->splits && widest > 2 * (double)(uniform->thresholds.count + 1) &&
           widest * (double)derivation->chain->nodes.count > MAX_UNSPLIT_WORK;
}

bool must_split(const ChainProof *derivation, const Statement *uniform) {
    double widest = (double)derivation->chain->places[uniform->number].widest;
    return widest * (double)derivation->chain->nodes.count > MAX_RANGE;
}

typedef struct {
    Map unknowns; // by stem; an integer stands for a formula
    Map proofs;   // by the implication
} Lemmas;

static Lemmas *lemmas_of(const ChainProof *derivation) {
    return CONTEXT_LOCAL(derivation->context, Lemmas);
}

Term instance_hide(Instance *instance, const ChainProof *derivation, const char *stem, Term term) {
    bool formula = term->sort == SORT_FORMULA;
    Map *unknowns = &lemmas_of(derivation)->unknowns;
    uint64_t key = NAME_KEY(name_intern(stem, strlen(stem)));
    Sort sort = formula ? SORT_INTEGER : SORT_REAL;
    Term unknown = REMEMBERED(unknowns, key, fresh_variable(derivation->scope, stem, sort));
    if (formula)
        unknown = TERM(AT_LEAST, unknown, term_long(1));
    PUSH(instance->unknowns, unknown);
    PUSH(instance->terms, term);
    return unknown;
}

static Term revealed(const Instance *instance, Term term) {
    return substitute_all(term, instance->unknowns, instance->terms);
}

Step instance_prove(const Instance *instance, const ChainProof *derivation, Term hypothesis,
                    Term known, Term goal, Steps uses) {
    Term assumed = tidy(TERM(AND, hypothesis, known));
    Map *proofs = &lemmas_of(derivation)->proofs;
    uint64_t key = (uint64_t)assumed->id << 32 | goal->id;
    Step lemma = REMEMBERED(proofs, key, solver_prove(derivation->context, assumed, goal));
    if (!lemma)
        return NULL;
    Bindings values = {0};
    for (size_t i = 0; i < instance->terms.count; i++) {
        Term term = instance->terms.items[i];
        Term unknown = instance->unknowns.items[i];
        if (!occurs(unknown, assumed) && !occurs(unknown, goal))
            continue;
        PUSH(values, term->sort == SORT_FORMULA ? (Binding){unknown->args[0], term_indicator(term)}
                                                : (Binding){unknown, term});
    }
    Steps premises = STEPS(lemma);
    PUSH_ALL(premises, uses);
    return rule_instance(
        claim_implication(revealed(instance, hypothesis), revealed(instance, goal)), premises,
        values);
}
