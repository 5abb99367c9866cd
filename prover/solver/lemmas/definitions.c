// Disequalities, choices and named functions.
#include "solver/core/state.h"

#include "algebra/formulas.h"
#include "solver/powers/laws.h"

enum { CALLS_UNFOLDED_LAZILY = 8 };

void lemmas_on_disequalities(Solver *solver) {
    spend(solver->trail.count / 4);
    EACH(literal, solver->trail) {
        Term formula = proposition_of(solver, *literal)->formula;
        if (*literal & 1 && formula->kind == EQUAL && !bounds_satisfy(solver, *literal))
            lemma_define(solver, TERM(NOT, formula),
                         lemma_trichotomy(formula->args[0], formula->args[1]));
    }
}

static bool is_named(Term term) {
    return term->kind == CALL && term->symbol->role == ROLE_NAMED;
}

static void unfold(Solver *solver, Term call, Term owner) {
    if (solver_visits(solver, owner, "unfold"))
        return;
    solver->unfolded++;
    Term body = term_open(call->symbol->body, call->count, call->args);
    spend_on_rewriting(body);
    lemma_define(
        solver, owner,
        rule_definition(lemma_clause(NO_TERMS, LISTED(sameness(call, body))), NO_STEPS, call));
}

// Where much has been unfolded, as much again is unfolded ahead: a round for each call of a long
// chain would take quadratic time.
void lemmas_on_calls(Solver *solver) {
    EACH(atom, solver->scene.atoms)
        if (is_named(*atom))
            unfold(solver, *atom, *atom);
    EACH(fact, solver->scene.facts)
        if (is_named(without_negation(*fact)))
            unfold(solver, without_negation(*fact), *fact);
    solver->unfold_ahead = solver->unfolded > CALLS_UNFOLDED_LAZILY ? solver->unfolded : 0;
}

static void define_choice(Solver *solver, Term choice) {
    for (size_t i = 1; i <= 2; i++) {
        Term condition = i == 1 ? choice->args[0] : TERM(NOT, choice->args[0]);
        lemma_define(solver, choice,
                     rule_definition(lemma_clause(LISTED(condition),
                                                  LISTED(TERM(EQUAL, choice, choice->args[i]))),
                                     NO_STEPS, choice));
    }
}

// [φ] * x is x or 0.
static void define_guarded_product(Solver *solver, Term product, size_t position) {
    Term *factors = arguments_of(product);
    for (long value = 0; value <= 1; value++) {
        factors[position] = term_long(value);
        lemma_define(solver, product, lemma_replacing(solver, product, factors));
    }
}

// A root is enclosed. Its definition is of use only where it is multiplied by itself.
static void define_roots(Solver *solver, Term unknown) {
    Step enclosure = unknown->kind == ROOT ? law_of_root_enclosure(unknown) : NULL;
    if (enclosure)
        lemma_define(solver, unknown, enclosure);
    for (size_t i = 1; unknown->kind == MULTIPLY && i < unknown->count; i++)
        if (unknown->args[i]->kind == ROOT && unknown->args[i] == unknown->args[i - 1])
            lemma_define(solver, unknown, law_of_root(unknown->args[i]));
}

void lemmas_on_arrival(Solver *solver, Term unknown) {
    define_roots(solver, unknown);
    if (unknown->kind == ITE)
        define_choice(solver, unknown);
    if (unknown->kind == CALL && unknown->symbol->series) {
        Term zero = term_long(0), one = term_long(1);
        EACH_VALUE(end, LISTED(TERM(AT_LEAST, unknown, zero), TERM(AT_MOST, unknown, one)))
            lemma_define(solver, unknown,
                         rule_preterm_call(lemma_clause(NO_TERMS, LISTED(end)), NO_STEPS, unknown));
    }
    if (is_named(unknown) && solver->unfold_ahead) {
        solver->unfold_ahead--;
        unfold(solver, unknown, unknown);
    }
    for (size_t i = 0; unknown->kind == MULTIPLY && i < unknown->count; i++)
        if (term_is_indicator(unknown->args[i])) {
            define_guarded_product(solver, unknown, i);
            return;
        }
}
