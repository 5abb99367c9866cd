// A false `forall` gets a witness, and a true one those instances that the model violates.
#include "algebra/normal.h"
#include "solver/lemmas/foresight.h"

enum { INSTANCES_PER_ROUND = 3, QUICK_ROUNDS = 12, CONFLICT_ROUNDS = 40 };

// The checker puts no state into a formula that holds a probability.
static bool may_open(Term universal, Term value) {
    return !(universal->traits & (READS_MEASURE | HAS_PRETERM)) || !(value->traits & READS_STATE);
}

static Term instance(Term universal, Term value) {
    spend_on_rewriting(universal);
    return term_open(universal->args[0], 1, &value);
}

static bool add_instance(Solver *solver, Term universal, Term value, Term body) {
    return lemma_define(
        solver, universal,
        rule_quantifier(lemma_implication(universal, body), NO_STEPS, universal, value));
}

// Whether one of the outermost quantifiers in the body also stands in the other formula.
static bool shares_quantifier(Term body, Term other) {
    spend(1);
    if (body->kind == FORALL)
        return body->loose && occurs(body, other);
    return (body->kind == AND || body->kind == NOT) && body->traits & HAS_QUANTIFIER &&
           SOME(part, term_arguments(body), shares_quantifier(part, other));
}

// A true `forall` with the same inner quantifier gets the witness at once. The two instances then
// meet, and that quantifier need never be opened.
static void name_witness(Solver *solver, Term denial) {
    Term universal = denial->args[0], witness = TERM(WITNESS, TERM(NOT, universal->args[0]));
    if (!may_open(universal, witness))
        return;
    lemma_define(solver, denial,
                 rule_quantifier(lemma_implication(instance(universal, witness), universal),
                                 NO_STEPS, universal, NULL));
    EACH_VALUE(fact, solver_scene(solver)->facts)
        if (fact->kind == FORALL && may_open(fact, witness) &&
            shares_quantifier(universal->args[0], fact))
            add_instance(solver, fact, witness, instance(fact, witness));
}

void lemmas_on_witnesses(Solver *solver) {
    EACH_VALUE(fact, solver_scene(solver)->facts)
        if (fact->kind == NOT && fact->args[0]->kind == FORALL &&
            !solver_visits(solver, fact, "witness"))
            name_witness(solver, fact);
}

// Directly nested quantifiers are instantiated at once. Returns how many innermost instances are
// new.
static size_t add_foreseen(Foresight *foresight, Term universal, size_t most) {
    Solver *solver = foresight->solver;
    Outlook best = foresight->reach == REACH_MATCHES ? OUTLOOK_OPEN : OUTLOOK_FALSE;
    size_t added = 0;
    EACH_VALUE(value, foresight_candidates(foresight, universal)) {
        if (added >= most)
            break;
        if (!may_open(universal, value) || foresight_outlook(foresight, universal, value) > best)
            continue;
        Term body = instance(universal, value), inner = normalise(body);
        bool is_new = add_instance(solver, universal, value, body);
        if (inner->kind == FORALL)
            *solver_counter(solver, inner, "outer") = universal->id;
        size_t further = inner->kind == FORALL ? add_foreseen(foresight, inner, most - added) : 0;
        added += further ? further : is_new;
    }
    return added;
}

// In each fact whose traits meet `traits`, for at most so many rounds that add something.
static bool add_all_foreseen(Solver *solver, Reach reach, unsigned traits, unsigned rounds) {
    static const char *const topics[] = {"conflicts", "matches", "defaults"};
    Foresight foresight = {0};
    Map *covered = NULL; // the facts whose instances have been looked at
    bool any = false;
    EACH_VALUE(universal, solver_scene(solver)->facts) {
        if (universal->kind != FORALL || !(universal->traits & traits))
            continue;
        if (!covered) {
            foresight = foresight_new(solver, reach);
            covered = scratch_map();
        }
        unsigned *used = solver_counter(solver, universal, topics[reach]),
                 outer = *solver_counter(solver, universal, "outer");
        map_put(covered, universal->id, universal);
        if ((outer && map_get(covered, outer)) || *used >= rounds * (1 + solver_effort(solver)))
            continue;
        bool added = add_foreseen(&foresight, universal, INSTANCES_PER_ROUND);
        *used += added;
        any |= added;
    }
    if (covered) {
        map_clear(covered);
        foresight_release(&foresight);
    }
    return any;
}

void lemmas_on_conflicts(Solver *solver) {
    add_all_foreseen(solver, REACH_CONFLICTS, HAS_ARRAY | HAS_FUNCTION, CONFLICT_ROUNDS);
}

static size_t add_violated(Solver *solver, Term universal, Terms values, size_t most) {
    size_t added = 0;
    EACH_VALUE(value, values) {
        if (added == most || !may_open(universal, value))
            continue;
        Term body = instance(universal, value);
        added += !model_holds(solver, body) && add_instance(solver, universal, value, body);
    }
    return added;
}

// Builds each instance, so it sees products and operators as the search does.
static void try_candidates(Solver *solver, Term universal) {
    Candidates candidates = candidates_for(solver, solver_scene(solver)->atoms, universal);
    size_t added = add_violated(solver, universal, candidates.matched, INSTANCES_PER_ROUND);
    if (added + add_violated(solver, universal, candidates.solved, INSTANCES_PER_ROUND))
        return;
    candidates_guess(&candidates, universal);
    if (!add_violated(solver, universal, candidates.present, 1))
        add_violated(solver, universal, candidates.guessed, 1);
}

void lemmas_on_instances(Solver *solver) {
    if (!add_all_foreseen(solver, REACH_MATCHES, HAS_ARRAY, QUICK_ROUNDS / 2))
        add_all_foreseen(solver, REACH_DEFAULTS, HAS_ARRAY, QUICK_ROUNDS / 2);
    EACH_VALUE(fact, solver_scene(solver)->facts)
        if (fact->kind == FORALL && !(fact->traits & HAS_ARRAY) &&
            solver_visits(solver, fact, "instances") <= QUICK_ROUNDS * (1 + solver_effort(solver)))
            try_candidates(solver, fact);
}
