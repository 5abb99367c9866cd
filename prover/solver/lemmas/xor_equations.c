// Equations between xors are linear over the field of two elements, so Gaussian elimination finds
// all that follows from them. The normal form does the adding, as it cancels pairs of operands.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/lemmas.h"

// Says that `sum` is the xor of some term with both sides of each equation.
typedef struct {
    Term sum;
    Terms equations; // each at most once
} XorCombination;

typedef struct {
    Term pivot; // an operand of the sum, and of no later row's
    XorCombination zero;
} XorRow;

typedef LIST(XorRow) XorRows;

static XorCombination combine(XorCombination a, XorCombination b) {
    XorCombination both = {normalise(TERM(XOR, a.sum, b.sum)), {0}};
    spend(40 + (a.equations.count + 1) * (b.equations.count + 1));
    for (size_t side = 0; side < 2; side++) {
        Terms own = side ? b.equations : a.equations, others = side ? a.equations : b.equations;
        EACH_VALUE(equation, own)
            if (!terms_contain(others, equation))
                APPEND(both.equations, equation);
    }
    return both;
}

static XorCombination reduce(XorRows rows, XorCombination combination) {
    spend(rows.count);
    EACH(row, rows)
        if (has_member(combination.sum, XOR, row->pivot))
            combination = combine(combination, row->zero);
    return combination;
}

// The fact as `member = the rest`, or NULL.
static Term solved_for_member(const Map *members, Term fact) {
    if (fact->args[0]->sort != SORT_INTEGER)
        return NULL;
    Term best = NULL, coefficient = NULL;
    EACH_VALUE(monomial, polynomial_of(fact->args[0]))
        if (map_get(members, monomial.product->id) && (!best || best->kind != XOR) &&
            !mpz_cmpabs_ui(mpq_numref(monomial.coefficient->number), 1)) {
            best = monomial.product;
            coefficient = monomial.coefficient;
        }
    Term gap = best ? TERM(MULTIPLY, coefficient, term_minus(fact->args[0], fact->args[1])) : NULL;
    return best ? TERM(EQUAL, best, normalise(term_minus(best, gap))) : NULL;
}

static void add_member(Map *known, Terms *members, Term term) {
    if (term->kind != NUMBER && map_mark(known, term->id))
        APPEND(*members, term);
}

// The xor of all sides of the equations is 0, and it is also that of a and b.
static Step lemma_of(Solver *solver, Terms equations, Term a, Term b) {
    Terms holes = {0}, sums = {0}, zeros = {0};
    Steps uses = {0};
    Term zero = term_long(0);
    EACH(equation, equations) {
        Term sum = TERM(XOR, (*equation)->args[0], (*equation)->args[1]);
        PUSH(uses, rule_xor_zero(lemma_implication(*equation, TERM(EQUAL, sum, zero)), NO_STEPS,
                                 (*equation)->args[0], (*equation)->args[1]));
        APPEND(holes, lemma_hole(solver, sums.count, SORT_INTEGER));
        APPEND(sums, sum);
        APPEND(zeros, zero);
    }
    PUSH(uses, lemma_congruence(term_make(XOR, holes.count, holes.items), holes, sums, zeros));
    return rule_xor_zero(
        claim_clause(terms_of(equations.count, equations.items), TERMS(TERM(EQUAL, a, b))), uses, a,
        b);
}

static void offer_equality(Solver *solver, Term a, Term b, Terms equations) {
    if (equations.count && !model_agrees(solver, a, b))
        lemma_add(solver, lemma_of(solver, equations, a, b));
}

static XorRows eliminate(Solver *solver, Map *known, Terms *members) {
    XorRows rows = {0};
    EACH(fact, solver_scene(solver)->equations) {
        Term equation = solved_for_member(known, *fact);
        if (!equation)
            continue;
        add_member(known, members, equation->args[1]);
        XorCombination zero = {normalise(TERM(XOR, equation->args[0], equation->args[1])), {0}};
        APPEND(zero.equations, equation);
        zero = reduce(rows, zero);
        Term pivot = zero.sum->kind == XOR ? zero.sum->args[0] : zero.sum;
        if (pivot->kind != NUMBER)
            APPEND(rows, (XorRow){pivot, zero});
        else
            offer_equality(solver, pivot, term_long(0), zero.equations);
    }
    return rows;
}

void lemmas_on_xor_equations(Solver *solver) {
    Map *known = scratch_map(), *first_with = scratch_map();
    Terms members = {0};
    EACH(atom, solver_scene(solver)->atoms)
        for (size_t i = 0; (*atom)->kind == XOR && i <= (*atom)->count; i++)
            add_member(known, &members, i < (*atom)->count ? (*atom)->args[i] : *atom);
    XorRows rows = members.count ? eliminate(solver, known, &members) : (XorRows){0};
    XorCombination *reduced = scratch(members.count, sizeof(XorCombination));
    for (size_t i = 0; rows.count && i < members.count; i++) {
        reduced[i] = reduce(rows, (XorCombination){members.items[i], {0}});
        const XorCombination *first = map_get(first_with, reduced[i].sum->id);
        if (reduced[i].sum->kind == NUMBER)
            offer_equality(solver, members.items[i], reduced[i].sum, reduced[i].equations);
        else if (first)
            offer_equality(solver, members.items[i], members.items[first - reduced],
                           combine(reduced[i], *first).equations);
        else
            map_put(first_with, reduced[i].sum->id, &reduced[i]);
    }
    map_clear(known);
    map_clear(first_with);
}
