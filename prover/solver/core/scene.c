// Finds what the truth of the question depends on, under the present assignment.
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/state.h"

static void visit_literal(Solver *solver, Literal literal);

static bool enter(Solver *solver, Term term) {
    spend(2);
    if (map_get(solver->in_scene, term->id))
        return false;
    map_put(solver->in_scene, term->id, term);
    return true;
}

// One true literal is enough: the earliest, and if possible one that is in the scene already.
static void visit_witness(Solver *solver, Literals literals, Literal flip) {
    const Literal *best = NULL;
    spend(literals.count / 4);
    EACH(literal, literals) {
        const Proposition *proposition = proposition_of(solver, *literal);
        if (literal_value(solver, *literal ^ flip) <= 0)
            continue;
        if (map_get(solver->in_scene, proposition->formula->id))
            return;
        if (!best || proposition->level < proposition_of(solver, *best)->level)
            best = literal;
    }
    if (best)
        visit_literal(solver, *best ^ flip);
}

static void visit_definitions(Solver *solver, Term owner) {
    const Clauses *clauses = map_get(solver->definitions, owner->id);
    for (size_t i = 0; clauses && i < clauses->count; i++)
        visit_witness(solver, clauses->items[i]->literals, 0);
}

static void visit_number(Solver *solver, Term number);

static void visit_arguments(Solver *solver, Term term) {
    EACH_VALUE(operand, operands_of(term))
        visit_number(solver, operand);
}

static void visit_number(Solver *solver, Term number) {
    EACH_VALUE(monomial, polynomial_of(number)) {
        Term term = monomial.product;
        if (term->kind == NUMBER || !enter(solver, term))
            continue;
        visit_arguments(solver, term);
        if (term->kind == MULTIPLY)
            APPEND(solver->scene.products, term);
        else
            APPEND(solver->scene.atoms, term);
        if (term->kind == ITE) {
            Literal condition = 2 * index_get(solver->proposition_of, term->args[0]->id);
            visit_literal(solver, literal_value(solver, condition) > 0 ? condition : condition ^ 1);
        }
        visit_definitions(solver, term);
    }
}

static void visit_literal(Solver *solver, Literal literal) {
    const Proposition *proposition = proposition_of(solver, literal);
    Term formula = proposition->formula;
    if (literal == ALWAYS || !enter(solver, formula))
        return;
    if (formula->kind != AND) {
        Term fact = literal_formula(solver, literal);
        APPEND(solver->scene.facts, fact);
        visit_arguments(solver, formula);
        visit_definitions(solver, fact);
    } else if (literal & 1) {
        visit_witness(solver, proposition->conjuncts, 1);
    } else {
        EACH(conjunct, proposition->conjuncts)
            visit_literal(solver, *conjunct);
    }
}

void scene_gather(Solver *solver) {
    map_clear(solver->in_scene);
    solver->scene.atoms.count = solver->scene.products.count = solver->scene.facts.count = 0;
    solver->scene.equations.count = 0;
    spend(solver->trail.count / 4);
    EACH(literal, solver->trail)
        if (!(*literal & 1) && proposition_of(solver, *literal)->formula->kind == EQUAL)
            APPEND(solver->scene.equations, proposition_of(solver, *literal)->formula);
    EACH(clause, solver->given)
        visit_witness(solver, (*clause)->literals, 0);
}

bool solver_sees(const Solver *solver, Term term) {
    return map_get(solver->in_scene, term->id);
}

Terms solver_by_age(const Solver *solver, Terms atoms) {
    Terms sorted = {0};
    Term *by_column = scratch(solver->unknowns.count, sizeof(Term));
    spend(atoms.count + solver->unknowns.count / 8);
    EACH_VALUE(atom, atoms)
        by_column[index_get(solver->column_of, atom->id)] = atom;
    for (size_t i = 0; i < solver->unknowns.count; i++)
        if (by_column[i])
            APPEND(sorted, by_column[i]);
    return sorted;
}

// The sums that preterms bring to other theorems are the business of tactics/sums.
bool solver_explores(const Solver *solver, Term atom) {
    if ((atom->kind != SUM && atom->kind != PRODUCT) || atom->traits & HAS_PRETERM)
        return false;
    const Theorem *theorem = solver->context->theorem;
    unsigned stated = 0;
    if (theorem)
        EACH_VALUE(part, LISTED(theorem->where, theorem->pre, theorem->command, theorem->post))
            stated |= part ? part->traits : 0;
    EACH_VALUE(hint, solver->context->source->hints)
        if (theorem && theorem->command && hint.kind == HINT_INVARIANT && hint.term &&
            hint.term->traits & HAS_SUM && occurs(hint.loop, theorem->command))
            stated |= HAS_SUM;
    return atom->kind == PRODUCT || atom->traits & HAS_ARRAY || stated & HAS_SUM;
}

const Scene *solver_scene(const Solver *solver) {
    return &solver->scene;
}
