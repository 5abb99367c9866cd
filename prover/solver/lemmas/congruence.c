// An operator has equal values at equal arguments, and its own value at literals.
#include "solver/lemmas.h"

static bool is_operator(Term term) {
    if (term->kind == DIV ||
        term->kind == MOD) // linear arithmetic knows all about a literal divisor
        return term->args[1]->kind != NUMBER;
    return (term->kind == CALL && term->count) ||
           (term->kind >= DIVIDE && term->kind <= INTEGER_POWER);
}

static uint64_t point_key(Solver *solver, Term term) {
    const char *name = term->kind == CALL ? term->symbol->name : "";
    uint64_t key = hash_mix(term->kind, term->count);
    for (; *name; name++)
        key = hash_mix(key, (unsigned char)*name);
    for (size_t i = 0; i < term->count; i++)
        key = hash_mix(key, model_literal(solver, term->args[i])->id);
    return key | 1;
}

static void compare_with_first(Solver *solver, Map *first_at, Term term) {
    if (!is_operator(term))
        return;
    uint64_t key = point_key(solver, term);
    Term first = map_get(first_at, key);
    if (!first)
        map_put(first_at, key, term);
    else if (same_operator(first, term) && !model_agrees(solver, first, term))
        lemma_add(solver, lemma_replacing(solver, term, first->args));
}

void lemmas_on_congruence(Solver *solver) {
    Map *first_at = scratch_map();
    EACH(atom, solver_scene(solver)->atoms)
        compare_with_first(solver, first_at, *atom);
    EACH(fact, solver_scene(solver)->facts)
        compare_with_first(solver, first_at, without_negation(*fact));
    map_clear(first_at);
}

void lemmas_on_points(Solver *solver) {
    EACH(at, solver_scene(solver)->atoms) {
        Term atom = *at;
        if (atom->kind < XOR || atom->kind > INTEGER_POWER)
            continue;
        Term meaning = model_meaning(solver, atom);
        if (!meaning || meaning == model_literal(solver, atom))
            continue;
        Term *values = arguments_of(atom);
        for (size_t i = 0; i < atom->count; i++) {
            values[i] = model_literal(solver, atom->args[i]);
            solver_wish(solver, TERM(EQUAL, atom->args[i], values[i]));
        }
        lemma_add(solver, lemma_replacing(solver, atom, values));
    }
}
