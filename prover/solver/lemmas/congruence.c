// An operator has equal values at equal arguments, and its own value at literals.
#include "solver/core/lemmas.h"

#include "algebra/formulas.h"
#include "algebra/kinds.h"

enum { MOST_PARTNERS = 4 };

static bool is_operator(Term term) {
    if (term->kind == DIV ||
        term->kind == MOD) // linear arithmetic knows all about a literal divisor
        return term->args[1]->kind != NUMBER;
    return (is_application(term) && term->count) || is_operator_atom(term);
}

static uint64_t point_key(Solver *solver, Term term) {
    uint64_t key = operator_hash(term);
    EACH_VALUE(operand, operands_of(term))
        key = hash_mix(key, model_literal(solver, operand)->id);
    return key | 1;
}

static bool arguments_must_agree(Solver *solver, Term a, Term b) {
    for (size_t i = 0; i < a->count; i++)
        if (a->args[i] != b->args[i] &&
            !solver_implies(solver, TERM(EQUAL, a->args[i], b->args[i])))
            return false;
    return true;
}

// Operators that have other lemmas need none for arguments that agree by chance.
static bool is_opaque(Term term) {
    return term->kind == POWER || term->kind == CELL ||
           (term->kind == CALL && term->symbol->role != ROLE_NAMED);
}

static void compare_with_earlier(Solver *solver, Map *groups, Term term, bool by_chance) {
    if (!is_operator(term) || (by_chance && !is_opaque(term)))
        return;
    uint64_t key = point_key(solver, term);
    Terms *group = REMEMBERED(groups, key, scratch(1, sizeof(Terms)));
    size_t tries = 0;
    for (size_t i = 0; i < group->count && tries < MOST_PARTNERS; i++) {
        Term other = group->items[i];
        if (!same_operator(other, term) || model_agrees(solver, other, term))
            continue;
        tries++;
        if ((by_chance || arguments_must_agree(solver, term, other)) &&
            lemma_add(solver, lemma_replacing(solver, term, other->args)))
            return;
    }
    APPEND(*group, term);
}

static void compare_all(Solver *solver, bool by_chance) {
    Map *groups = scratch_map();
    EACH(atom, solver_scene(solver)->atoms)
        compare_with_earlier(solver, groups, *atom, by_chance);
    EACH(fact, solver_scene(solver)->facts)
        compare_with_earlier(solver, groups, without_negation(*fact), by_chance);
    map_clear(groups);
}

void lemmas_on_congruence(Solver *solver) {
    compare_all(solver, false);
}

void lemmas_on_coincidences(Solver *solver) {
    compare_all(solver, true);
}

void lemmas_on_points(Solver *solver) {
    EACH_VALUE(atom, solver_scene(solver)->atoms) {
        if (!is_operator_atom(atom) || has_divisor(atom))
            continue;
        Term meaning = model_meaning(solver, atom);
        if (!meaning || meaning == model_literal(solver, atom))
            continue;
        Term *values = arguments_of(atom);
        for (size_t i = 0; i < atom->count; i++) {
            values[i] = model_literal(solver, atom->args[i]);
            solver_prefer(solver, TERM(EQUAL, atom->args[i], values[i]));
        }
        lemma_add(solver, lemma_replacing(solver, atom, values));
    }
}
