// Turns terms into propositions, columns and clauses.
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/state.h"

enum { WORK_PER_TERM = 40 };

uint32_t index_get(const Map *map, uint64_t key) {
    const uint32_t *index = map_get(map, key);
    return index ? *index : NO_COLUMN;
}

void index_put(Map *map, uint64_t key, uint32_t index) {
    map_put(map, key, scratch_copy(&index, 1, 1, sizeof index));
}

uint32_t root_of(uint32_t *parents, uint32_t index) {
    while (parents[index] != index)
        index = parents[index] = parents[parents[index]];
    return index;
}

Term literal_formula(const Solver *solver, Literal literal) {
    Term formula = proposition_of(solver, literal)->formula;
    return literal & 1 ? TERM(NOT, formula) : formula;
}

static uint32_t new_column(Solver *solver, Term term, Vector definition) {
    grant_work(solver->allowance);
    spend(WORK_PER_TERM);
    uint32_t column = simplex_add(&solver->simplex, definition);
    APPEND(solver->unknowns, (Unknown){.term = term, .definition = definition});
    index_put(solver->column_of, term->id, column);
    return column;
}

// Only for a column that is new, so that no backtracking takes the bound away.
static void bound_for_ever(Solver *solver, uint32_t column, Side side, int limit, Literal reason) {
    size_t mark = solver->simplex.replaced.count;
    simplex_bound(&solver->simplex, column, side, (DeltaRational){rational(limit), rational(0)},
                  reason);
    solver->simplex.replaced.count = mark;
}

static uint32_t new_indicator(Solver *solver, Term indicator, Literal condition) {
    uint32_t column = new_column(solver, indicator, (Vector){0});
    Proposition *proposition = proposition_of(solver, condition);
    proposition->indicator = column;
    bound_for_ever(solver, column, LOWER, 0, ALWAYS);
    bound_for_ever(solver, column, UPPER, 1, ALWAYS);
    if (proposition->value && proposition->level)
        search_backtrack(solver, proposition->level - 1);
    else if (proposition->value > 0)
        bound_for_ever(solver, column, LOWER, 1, condition);
    else if (proposition->value < 0)
        bound_for_ever(solver, column, UPPER, 0, condition ^ 1);
    return column;
}

static uint32_t encode_monomial(Solver *solver, Term product);

static Vector encode_polynomial(Solver *solver, Term number) {
    Vector vector = {0};
    EACH_VALUE(monomial, polynomial_of(number))
        if (monomial.product->kind != NUMBER)
            APPEND(vector, (VectorEntry){encode_monomial(solver, monomial.product),
                                         rational_of(monomial.coefficient)});
    vector_gather(&vector);
    return vector;
}

static void encode_arguments(Solver *solver, Term term) {
    EACH_VALUE(operand, has_operands(term) ? operands_of(term) : NO_TERMS)
        encode_polynomial(solver, operand);
}

static uint32_t encode_monomial(Solver *solver, Term product) {
    uint32_t column = index_get(solver->column_of, product->id);
    if (column != NO_COLUMN)
        return column;
    encode_arguments(solver, product);
    if (product->kind == ITE) {
        Literal condition = encode_formula(solver, product->args[0]);
        APPEND(solver->conditions, condition);
        if (term_is_indicator(product))
            return new_indicator(solver, product, condition);
    }
    column = new_column(solver, product, (Vector){0});
    solver->on_arrival(solver, product);
    return column;
}

// p >= c and -p >= d share the column of p.
static Comparison encode_comparison(Solver *solver, Term formula) {
    Term side = formula->args[0];
    Comparison comparison = {.relation = formula->kind, .limit = rational_of(formula->args[1])};
    if (mpq_sgn(polynomial_of(side).items[0].coefficient->number) < 0) {
        side = normalise(TERM(NEGATE, side));
        comparison.relation = formula->kind == EQUAL ? EQUAL : AT_MOST;
        comparison.limit = rational_negate(comparison.limit);
    }
    comparison.column = index_get(solver->column_of, side->id);
    if (comparison.column == NO_COLUMN)
        comparison.column = side->kind == ADD
                                ? new_column(solver, side, encode_polynomial(solver, side))
                                : encode_monomial(solver, side);
    return comparison;
}

static void file_comparison(Solver *solver, uint32_t index) {
    const Proposition *all = solver->propositions.items;
    Indices *list = &solver->unknowns.items[all[index].comparison.column].comparisons;
    APPEND(*list, index);
    MOVE_LAST_BACK(other, *list,
                   rational_compare(all[other].comparison.limit, all[index].comparison.limit) > 0);
}

static void define_conjunction(Solver *solver, Literal whole, Literals conjuncts) {
    Clause *converse = clause_new(1, &whole);
    EACH(conjunct, conjuncts) {
        search_add(solver, clause_new(2, (Literal[]){whole ^ 1, *conjunct}));
        APPEND(converse->literals, *conjunct ^ 1);
    }
    search_add(solver, converse);
}

static Literal encode_normal(Solver *solver, Term formula) {
    if (formula->kind == NOT || formula->kind == FALSITY)
        return encode_normal(solver, formula->kind == NOT ? formula->args[0] : term_truth(true)) ^
               1;
    uint32_t index = index_get(solver->proposition_of, formula->id);
    if (index != NO_COLUMN)
        return 2 * index;
    grant_work(solver->allowance);
    spend(WORK_PER_TERM);
    Proposition proposition = {
        .formula = formula, .comparison.column = NO_COLUMN, .indicator = NO_COLUMN};
    if (term_is_comparison(formula))
        proposition.comparison = encode_comparison(solver, formula);
    for (size_t i = 0; formula->kind == AND && i < formula->count; i++)
        APPEND(proposition.conjuncts, encode_normal(solver, formula->args[i]));
    encode_arguments(solver, formula);

    index = (uint32_t)solver->propositions.count;
    APPEND(solver->propositions, proposition);
    index_put(solver->proposition_of, formula->id, index);
    if (proposition.comparison.column != NO_COLUMN)
        file_comparison(solver, index);
    if (formula->kind == AND)
        define_conjunction(solver, 2 * index, proposition.conjuncts);
    return 2 * index;
}

Literal encode_formula(Solver *solver, Term formula) {
    return encode_normal(solver, normalise(formula));
}

static void include(Clause *clause, Literal literal) {
    if (!SOME(present, clause->literals, present == literal))
        APPEND(clause->literals, literal);
}

Clause *encode_lemma(Solver *solver, Step lemma) {
    Clause *clause = clause_new(0, NULL);
    clause->step = lemma;
    EACH(hypothesis, lemma->claim.hypotheses)
        include(clause, encode_formula(solver, *hypothesis) ^ 1);
    EACH(alternative, lemma->claim.alternatives)
        include(clause, encode_formula(solver, *alternative));
    search_add(solver, clause);
    return clause;
}

static void add_definition(Solver *solver, Term owner, Clause *clause) {
    Clauses *clauses = REMEMBERED(solver->definitions, owner->id, scratch(1, sizeof(Clauses)));
    APPEND(*clauses, clause);
    APPEND(solver->required, clause);
}

void encode_news(Solver *solver) {
    if (solver->restarts)
        search_backtrack(solver, 0);
    solver->restarts = false;
    solver->preferences.count = 0;
    while (solver->new_preferences.count) {
        Literal preferred =
            encode_formula(solver, solver->new_preferences.items[--solver->new_preferences.count]);
        uint32_t column = proposition_of(solver, preferred)->comparison.column;
        APPEND(solver->preferences, preferred);
        if (column != NO_COLUMN)
            solver->unknowns.items[column].split = true;
    }
    for (size_t i = 0; i < solver->new_lemmas.count && !solver->refutation; i++) { // it grows
        Lemma lemma = solver->new_lemmas.items[i];
        Clause *clause = encode_lemma(solver, lemma.step);
        if (lemma.owner)
            add_definition(solver, lemma.owner, clause);
        else
            APPEND(solver->consequences, clause);
    }
    solver->new_lemmas.count = 0;
}
