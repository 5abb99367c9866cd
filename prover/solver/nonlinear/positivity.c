// Handelman's method: a linear program over products of facts, with monomials as its unknowns.
//
// At reach 0, a product may hold only divisors of the facts' monomials. At reach r > 0, it may hold
// any monomial whose degree passes that of the facts by less than r. Products enter the program
// only when its solution violates them.
#include "algebra/polynomial.h"
#include "solver/core/state.h"
#include "solver/nonlinear/nonlinear.h"

enum { ROWS_PER_ROUND = 12, MOST_ROWS = 4000, MOST_DIVISORS = 2000 };

typedef struct {
    SignFact *fact;
    Term multiplier; // of an equation
    Vector polynomial;
    size_t degree;
    size_t last_factor; // each product is made once, from factors in their order
    bool entered;
} ProductRow;

typedef struct {
    unsigned reach;
    uint64_t reserve;
    size_t degree;
    Map *is_divisor, *column_of;
    Terms divisors;
    LIST(ProductRow) rows;
    size_t factors; // the first rows
    Simplex simplex;
} PositivityProgram;

static void add_divisors(PositivityProgram *program, Term product) {
    if (program->divisors.count > MOST_DIVISORS || !map_mark(program->is_divisor, product->id))
        return;
    APPEND(program->divisors, product);
    for (size_t i = 0; i < product_degree(product); i++)
        add_divisors(program, product_without(product, i));
}

static bool has_room(const PositivityProgram *program) {
    return program->rows.count < MOST_ROWS && work_left() > program->reserve;
}

static bool is_admitted(const PositivityProgram *program, Vector polynomial) {
    if (program->reach)
        return ring_degree(polynomial) < program->degree + program->reach;
    return EVERY(entry, polynomial, map_get(program->is_divisor, entry.index));
}

// A quick test before the whole product is computed.
static bool may_be_admitted(const PositivityProgram *program, Vector a, Vector b) {
    Vector last_a = {&a.items[a.count - 1], 1, 1}, last_b = {&b.items[b.count - 1], 1, 1};
    return is_admitted(program, ring_multiply(last_a, last_b));
}

static void add_row(PositivityProgram *program, SignFact *fact, size_t last_factor) {
    APPEND(program->rows, (ProductRow){fact, NULL, fact->polynomial, ring_degree(fact->polynomial),
                                       last_factor, false});
}

static void add_factor(PositivityProgram *program, SignFact *fact) {
    if (!SOME(row, program->rows,
              vector_equal(row.polynomial, fact->polynomial) &&
                  (row.fact->relation == GREATER || fact->relation == AT_LEAST)))
        add_row(program, fact, program->rows.count);
}

static void add_products(PositivityProgram *program, size_t from, size_t to) {
    for (size_t i = from; i < to; i++)
        for (size_t j = program->rows.items[i].last_factor;
             j < program->factors && has_room(program); j++) {
            ProductRow a = program->rows.items[i], b = program->rows.items[j];
            spend(1);
            if (a.multiplier || a.degree + b.degree > program->degree + program->reach + 1 ||
                !may_be_admitted(program, a.polynomial, b.polynomial))
                continue;
            SignFact *product = fact_product(a.fact, b.fact);
            if (is_admitted(program, product->polynomial))
                add_row(program, product, j);
        }
}

static void add_multiples(PositivityProgram *program, SignFact *equation) {
    EACH(divisor, program->divisors) {
        Vector multiplier = ring_of(*divisor);
        if ((*divisor)->kind != NUMBER &&
            (!has_room(program) || !may_be_admitted(program, multiplier, equation->polynomial)))
            continue;
        Vector multiple = ring_multiply(multiplier, equation->polynomial);
        if (is_admitted(program, multiple))
            APPEND(program->rows,
                   (ProductRow){.fact = equation, .multiplier = *divisor, .polynomial = multiple});
    }
}

static uint32_t column_for(PositivityProgram *program, uint32_t monomial) {
    uint32_t column = index_get(program->column_of, monomial);
    if (column == NO_COLUMN) {
        column = simplex_add(&program->simplex, (Vector){0});
        index_put(program->column_of, monomial, column);
    }
    return column;
}

static bool is_violated(const PositivityProgram *program, const ProductRow *row, uint32_t one) {
    DeltaRational total = {0};
    spend(2 * row->polynomial.count);
    EACH(entry, row->polynomial) {
        uint32_t column = index_get(program->column_of, entry->index);
        if (entry->index == one)
            total.real = rational_add(total.real, entry->value);
        else if (column < program->simplex.columns.count)
            total = level_add(total, entry->value, program->simplex.columns.items[column].value);
    }
    int sign = level_compare(total, (DeltaRational){0});
    return row->multiplier ? sign != 0 : row->fact->relation == GREATER ? sign <= 0 : sign < 0;
}

static void enter(PositivityProgram *program, uint32_t index, uint32_t one) {
    ProductRow *row = &program->rows.items[index];
    Vector definition = {0};
    row->entered = true;
    EACH(entry, row->polynomial)
        if (entry->index != one)
            APPEND(definition, (VectorEntry){column_for(program, entry->index), entry->value});
    vector_gather(&definition);
    uint32_t column = simplex_add(&program->simplex, definition);
    DeltaRational limit = {rational_negate(vector_at(row->polynomial, one)),
                           rational(row->fact->relation == GREATER)};
    simplex_bound(&program->simplex, column, LOWER, limit, index);
    if (row->multiplier)
        simplex_bound(&program->simplex, column, UPPER, limit, index);
}

// False if the rows so far have no solution.
static bool solve(PositivityProgram *program) {
    uint32_t one = term_long(1)->id;
    for (size_t entered = 1; entered && work_left() > program->reserve;) {
        entered = 0;
        for (uint32_t i = 0; i < program->rows.count && entered < ROWS_PER_ROUND; i++)
            if (!program->rows.items[i].entered &&
                is_violated(program, &program->rows.items[i], one)) {
                enter(program, i, one);
                entered++;
            }
        if (!simplex_check(&program->simplex))
            return false;
    }
    return true;
}

static Step refutation(Solver *solver, const PositivityProgram *program) {
    FactMultiples multiples = {0};
    EACH(weighted, program->simplex.conflict) {
        const ProductRow *row = &program->rows.items[weighted->bound.reason];
        Rational weight =
            weighted->side == LOWER ? weighted->multiplier : rational_negate(weighted->multiplier);
        APPEND(multiples,
               (FactMultiple){row->fact, row->multiplier
                                             ? vector_scaled(ring_of(row->multiplier), weight)
                                             : ring_constant(weight)});
    }
    return facts_refutation(solver, multiples);
}

static void start(PositivityProgram *program, SignFacts facts) {
    SignFacts open = {0};
    EACH_VALUE(fact, facts) {
        if (fact_is_constant(fact))
            continue;
        APPEND(open, fact);
        program->degree = LARGER(program->degree, ring_degree(fact->polynomial));
        EACH(entry, fact->polynomial)
            add_divisors(program, ring_product(entry->index));
        if (fact->relation != EQUAL)
            add_factor(program, fact);
    }
    EACH_VALUE(root, promising_roots(open)) {
        SignFact *square = fact_square(root);
        if (is_admitted(program, square->polynomial))
            add_factor(program, square);
    }
    program->factors = program->rows.count;
    EACH_VALUE(fact, open)
        if (fact->relation == EQUAL)
            add_multiples(program, fact);
}

static bool is_feasible(PositivityProgram *program, SignFacts facts) {
    program->is_divisor = scratch_map();
    program->column_of = scratch_map();
    start(program, facts);
    bool feasible = solve(program);
    for (size_t from = 0, length = 1;
         feasible && from < program->rows.count && length <= program->degree + program->reach;
         length++) {
        size_t to = program->rows.count;
        add_products(program, from, to);
        feasible = solve(program);
        from = to;
    }
    map_clear(program->is_divisor);
    return feasible;
}

Step refute_by_products(Solver *solver, SignFacts facts, unsigned reach, uint64_t reserve) {
    PositivityProgram program = {.reach = reach, .reserve = reserve};
    bool feasible = is_feasible(&program, facts);
    map_clear(program.column_of);
    return feasible ? NULL : refutation(solver, &program);
}

// At each extreme, further rows may turn out to be violated.
bool range_by_products(SignFacts facts, Term atom, uint64_t reserve, Bound range[2]) {
    PositivityProgram program = {.reserve = reserve};
    if (!is_feasible(&program, facts))
        return false;
    for (uint32_t i = 0; i < program.factors; i++)
        if (!program.rows.items[i].entered)
            enter(&program, i, term_long(1)->id);
    uint32_t column = column_for(&program, atom->id);
    for (Side side = LOWER; side <= UPPER; side++)
        for (size_t rows = 0; rows != program.simplex.columns.count;) {
            if (!simplex_check(&program.simplex))
                return false;
            range[side] = simplex_extreme(&program.simplex, column, side);
            rows = program.simplex.columns.count;
            if (!solve(&program))
                return false;
        }
    return true;
}
