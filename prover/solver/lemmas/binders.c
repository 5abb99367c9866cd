// Probabilities, sums and quantified formulas are the same where their free variables are.
//
// Two that become one term at the model's values must have one value. The lemma that says so uses
// the most general substitution that is found to join them.
#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/normal.h"
#include "solver/core/lemmas.h"

enum { MOST_VARIABLES = 12 };

typedef struct {
    Terms variables, values;
} Instantiation;

static Term apply(Term term, Instantiation substitution) {
    spend_on_rewriting(term);
    return normalise(substitute_all(term, substitution.variables, substitution.values));
}

// `other` is NULL if the aim is that the binder of `term` goes away.
static bool joins(Instantiation substitution, Term term, Term other) {
    Term result = apply(term, substitution);
    return other ? result == apply(other, substitution) : result->kind != term->kind;
}

static Instantiation at_model(Solver *solver, Term term) {
    Instantiation point = {0};
    unsigned traits =
        READS_PARAMETER | READS_AUXILIARY | (term->traits & READS_MEASURE ? 0 : READS_STATE);
    SCOPED Terms variables = variables_of(term, traits);
    EACH_VALUE(variable, variables) {
        if (variable->sort == SORT_ARRAY)
            continue;
        APPEND(point.variables, variable);
        APPEND(point.values, model_literal(solver, variable));
    }
    return point;
}

static void add_lemma(Solver *solver, Term term, Instantiation substitution) {
    Terms holes = {0}, lefts = {0}, rights = {0};
    for (size_t i = 0; i < substitution.variables.count; i++) {
        Term variable = substitution.variables.items[i];
        if (variable == substitution.values.items[i] || !occurs(variable, term))
            continue;
        APPEND(holes, lemma_hole(solver, rights.count, variable->sort));
        APPEND(lefts, variable);
        APPEND(rights, substitution.values.items[i]);
    }
    if (!holes.count)
        return;
    Term pattern = substitute(term, holes.count, lefts.items, holes.items);
    Term owner = term->sort == SORT_FORMULA && !model_holds(solver, term) ? TERM(NOT, term) : term;
    lemma_define(solver, owner, lemma_congruence(pattern, holes, lefts, rights));
}

// Leaves as many variables alone as it can.
static bool try_substitution(Solver *solver, Instantiation substitution, Term term, Term other) {
    if (!joins(substitution, term, other))
        return false;
    for (size_t i = 0; substitution.variables.count > 1 && i < substitution.variables.count; i++) {
        Term value = substitution.values.items[i];
        substitution.values.items[i] = substitution.variables.items[i];
        if (!joins(substitution, term, other))
            substitution.values.items[i] = value;
    }
    add_lemma(solver, term, substitution);
    if (other)
        add_lemma(solver, other, substitution);
    return true;
}

static bool try_one(Solver *solver, Term variable, Term value, Term term, Term other) {
    unsigned traits = term->traits | (other ? other->traits : 0);
    if ((variable->sort == SORT_INTEGER && value->sort != SORT_INTEGER) ||
        (traits & READS_MEASURE && value->traits & READS_STATE) ||
        value->traits & (READS_MEASURE | HAS_PRETERM) || occurs(variable, value))
        return false;
    return try_substitution(solver, (Instantiation){LISTED(variable), LISTED(value)}, term, other);
}

static bool try_equations(Solver *solver, Terms variables, Term term, Term other) {
    EACH_VALUE(fact, solver_scene(solver)->facts)
        for (size_t i = 0; fact->kind == EQUAL && i < variables.count; i++) {
            Term gap = term_minus(fact->args[0], fact->args[1]), variable = variables.items[i];
            Term value = solved_for(gap, variable);
            if (value && try_one(solver, variable, value, term, other))
                return true;
        }
    return false;
}

static bool try_differences(Solver *solver, Instantiation point, Term term, Term other) {
    const Term *variables = point.variables.items, *values = point.values.items;
    for (size_t i = 0; i < point.variables.count && i < MOST_VARIABLES; i++)
        for (size_t j = 0; j < i; j++) {
            Term shifted = normalise(TERM(ADD, variables[j], term_minus(values[i], values[j])));
            if (try_one(solver, variables[i], shifted, term, other))
                return true;
        }
    return false;
}

static bool try_classes(Solver *solver, Instantiation point, Term term, Term other) {
    Instantiation classes = {point.variables, {0}};
    const Term *variables = point.variables.items, *values = point.values.items;
    for (size_t i = 0; i < point.variables.count; i++) {
        size_t first = 0;
        while (values[first] != values[i] || variables[first]->sort != variables[i]->sort)
            first++;
        APPEND(classes.values, variables[first]);
    }
    return try_substitution(solver, classes, term, other);
}

static void join(Solver *solver, Term term, Term other) {
    Term both = !other ? term : TERM(term->sort == SORT_FORMULA ? AND : ADD, term, other);
    Instantiation point = at_model(solver, both);
    if (!try_equations(solver, point.variables, term, other) &&
        !try_differences(solver, point, term, other) && !try_classes(solver, point, term, other))
        try_substitution(solver, point, term, other);
}

static void compare_with_first(Solver *solver, Map *first_at, Term term) {
    if (is_pointwise(term) || term->kind == WITNESS ||
        (term->traits & HAS_ARRAY && !(term->traits & READS_MEASURE)) || term->traits & HAS_PRETERM)
        return;
    Term closed = apply(term, at_model(solver, term));
    Term first = closed->kind == term->kind ? map_get(first_at, closed->id) : closed;
    if (!first)
        map_put(first_at, closed->id, term);
    else if (!model_agrees(solver, first, term))
        join(solver, term, closed->kind == term->kind ? first : NULL);
}

void lemmas_on_binders(Solver *solver) {
    Map *first_at = scratch_map();
    EACH(atom, solver_scene(solver)->atoms)
        compare_with_first(solver, first_at, *atom);
    EACH(fact, solver_scene(solver)->facts)
        compare_with_first(solver, first_at, without_negation(*fact));
    map_clear(first_at);
}
