// Takes as much of the target as the columns give without passing it in any entry. If some is left
// over, the prices of the entries at that optimum separate it from the columns.
#include "numeric/cone.h"

#include "failure.h"
#include "numeric/simplex.h"

typedef struct {
    Generators columns;
    Terms target, result;
    bool inside;
} ConeProblem;

static uint32_t add_bounded(Simplex *simplex, Vector definition, Side side, Rational limit) {
    uint32_t index = simplex_add(simplex, definition);
    simplex_bound(simplex, index, side, (DeltaRational){.real = limit}, 0);
    return index;
}

static void solve(void *argument) {
    ConeProblem *problem = argument;
    Simplex simplex = {0};
    uint32_t count = (uint32_t)problem->columns.count;
    for (uint32_t j = 0; j <= count; j++)
        add_bounded(&simplex, (Vector){0}, LOWER, rational(0));
    // The last weight stays 0. It is in every sum, since an empty one would be a free column.
    simplex_bound(&simplex, count, UPPER, (DeltaRational){0}, 0);
    Vector taken = vector_unit(count);
    Rational whole = rational(0);
    for (size_t i = 0; i < problem->target.count; i++) {
        Vector row = vector_unit(count);
        for (uint32_t j = 0; j < count; j++)
            APPEND(row, (VectorEntry){j, rational_of(problem->columns.items[j].items[i])});
        vector_gather(&row);
        Rational limit = rational_of(problem->target.items[i]);
        APPEND(taken, (VectorEntry){add_bounded(&simplex, row, UPPER, limit), rational(1)});
        whole = rational_add(whole, limit);
    }
    uint32_t total = simplex_add(&simplex, taken);
    problem->inside = rational_equal(simplex_extreme(&simplex, total, UPPER).level.real, whole);
    for (uint32_t j = 0; problem->inside && j < count; j++)
        PUSH(problem->result, rational_term(simplex.columns.items[j].value.real));
    for (uint32_t i = count + 1; !problem->inside && i < total; i++) {
        Rational price = vector_at(simplex.columns.items[total].row, i);
        PUSH(problem->result, rational_term(rational_subtract(price, rational(1))));
    }
}

bool cone_contains(Generators columns, Terms target, Terms *result) {
    ConeProblem problem = {.columns = columns, .target = target};
    if (!workspace_run(NULL, solve, &problem, SIZE_MAX / 2))
        fail_as(FAILURE_BUDGET, "a linear program outgrows its share of memory");
    *result = problem.result;
    return problem.inside;
}
