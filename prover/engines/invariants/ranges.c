// The bounds that follow from ranges, by the simplex.
#include "engines/invariants/ranges.h"

#include "numeric/simplex.h"

enum {
    PROGRAM_BUDGET = 400000,
    SOLVER_UNITS = 16, // in a unit of work here
};

// A linear program over the ranges that are linked to the objective by shared products.
typedef struct {
    Ranges ranges;
    Simplex simplex;
    Map *columns; // from a product's id
    Range result;
} RangeProgram;

static Vector combination_of(RangeProgram *program, Polynomial polynomial) {
    Vector vector = {0};
    for (size_t i = 0; i < polynomial.count; i++) {
        Term product = polynomial.items[i].product;
        uint32_t *column = map_get(program->columns, product->id);
        if (!column && product->kind != NUMBER) {
            column = scratch(1, sizeof *column);
            *column = simplex_add(&program->simplex, (Vector){0});
            map_put(program->columns, product->id, column);
        }
        if (column)
            APPEND(vector, (VectorEntry){*column, rational_of(polynomial.items[i].coefficient)});
    }
    vector_gather(&vector);
    return vector;
}

static bool is_linked(const RangeProgram *program, Polynomial polynomial) {
    return SOME(monomial, polynomial, map_get(program->columns, monomial.product->id));
}

static bool impose(RangeProgram *program, Range range) {
    Vector vector = combination_of(program, polynomial_of(range.direction));
    uint32_t column =
        vector.count == 1 ? vector.items[0].index : simplex_add(&program->simplex, vector);
    Term ends[] = {[LOWER] = range.low, [UPPER] = range.high};
    for (Side side = LOWER; side <= UPPER; side++)
        if (ends[side] && !simplex_bound(&program->simplex, column, side,
                                         (DeltaRational){.real = rational_of(ends[side])}, 0))
            return false;
    return true;
}

static bool is_feasible(RangeProgram *program) {
    bool *taken = scratch(program->ranges.list.count + 1, sizeof(bool));
    for (bool grown = true; grown;) {
        grown = false;
        spend(program->ranges.list.count);
        for (size_t i = 0; i < program->ranges.list.count; i++) {
            Range range = program->ranges.list.items[i];
            if (taken[i] || !is_linked(program, polynomial_of(range.direction)))
                continue;
            taken[i] = grown = true;
            if (!impose(program, range))
                return false;
        }
    }
    return simplex_check(&program->simplex);
}

static void optimise(void *context) {
    RangeProgram *program = context;
    Polynomial objective = polynomial_of(program->result.direction);
    program->columns = scratch_map();
    Vector combination = combination_of(program, objective);
    Bound ends[2] = {{.exists = true}, {.exists = true}};
    bool feasible = is_feasible(program);
    if (feasible && combination.count)
        simplex_range(&program->simplex, combination, ends);
    Term constant = polynomial_coefficient(objective, term_long(1)), found[2];
    for (Side side = LOWER; side <= UPPER; side++)
        found[side] =
            ends[side].exists ? TERM(ADD, rational_term(ends[side].level.real), constant) : NULL;
    program->result =
        feasible ? range_along(program->result.direction, (Interval){found[LOWER], found[UPPER]})
                 : (Range){0};
    work_done[WORK_RANGES] += 4 + (PROGRAM_BUDGET - work_left()) / SOLVER_UNITS;
}

Range ranges_bound(Ranges ranges, Term number) {
    if (ranges.empty)
        return (Range){0};
    RangeProgram program = {ranges, .result.direction = number};
    if (!workspace_run(NULL, optimise, &program, PROGRAM_BUDGET))
        work_done[WORK_RANGES] += PROGRAM_BUDGET / SOLVER_UNITS;
    return program.result;
}
