// Splits that cut off a model in which an integer has a fraction as its value.
//
// A split on a variable can take as many steps as the coefficients are large. So the variables are
// first changed, by Euclid's algorithm, to ones in which the narrowest constraints are triangular;
// the split is on the first of those that is not whole. That solves equations outright, and
// includes the "cuts from proofs" of Dillig, Dillig and Aiken. The checker needs no step for it.
#include "numeric/lattice.h"
#include "solver/core/state.h"

enum {
    MOST_ROWS = 80,
    SPLITS_BEFORE_LARGE_SYSTEM = 2,
    SPLITS_BETWEEN_PLAIN = 5,
    SPLITS_IN_RUN = 16,
    SPLITS_BEFORE_LATTICE = 4,
    NARROW = 16
};

static const char FRACTION[] = "fraction";

// Earlier ones are made triangular first.
typedef enum { EQUATION, RANGE, TIGHT, WIDE_RANGE, SLACK, FREE } Rank;

typedef struct {
    Vector row;
    uint32_t column;
    Rank rank;
    Rational width;
} Constraint;

typedef LIST(Constraint) Constraints;

static Rational value_of(const Solver *solver, uint32_t column) {
    return solver->simplex.columns.items[column].value.real;
}

static bool is_integer(const Solver *solver, uint32_t column) {
    return solver->unknowns.items[column].term->sort == SORT_INTEGER;
}

static Rational value_along(const Solver *solver, Vector direction) {
    Rational value = rational(0);
    EACH_VALUE(entry, direction)
        value = rational_add(value, rational_multiply(entry.value, value_of(solver, entry.index)));
    return value;
}

// Splits can chase a corner of an unbounded region for ever. So every other run of them dives: it
// tries equations, each of which takes away one dimension.
static bool is_diving(const Solver *solver) {
    return solver->splits_in_a_row / SPLITS_IN_RUN % 2;
}

static bool split(Solver *solver, Vector direction) {
    Rational value = value_along(solver, direction);
    if (rational_is_whole(value))
        return false;
    Terms summands = {0};
    EACH(entry, direction)
        APPEND(summands, TERM(MULTIPLY, rational_term(entry->value),
                              solver->unknowns.items[entry->index].term));
    Rational nearest = rational_nearest(value);
    Term sum = term_make(ADD, summands.count, summands.items), limit = rational_term(nearest);
    return (is_diving(solver) && solver_prefer(solver, TERM(EQUAL, sum, limit))) ||
           solver_prefer(
               solver, TERM(rational_compare(nearest, value) < 0 ? AT_MOST : AT_LEAST, sum, limit));
}

// Equations come first. Rounds take turns in putting wide ranges or tight bounds next.
static Constraint constraint_of(const Solver *solver, uint32_t index) {
    const SimplexColumn *column = &solver->simplex.columns.items[index];
    const Bound *bounds = column->bounds;
    Constraint constraint = {.column = index, .rank = FREE};
    bool tight = false, ranged = bounds[LOWER].exists && bounds[UPPER].exists;
    for (Side side = LOWER; side <= UPPER; side++)
        tight |= bounds[side].exists && !level_compare(bounds[side].level, column->value);
    if (ranged)
        constraint.width = rational_subtract(bounds[UPPER].level.real, bounds[LOWER].level.real);
    if (ranged && !rational_sign(constraint.width))
        constraint.rank = EQUATION;
    else if (ranged &&
             (solver->rounds % 2 || rational_compare(constraint.width, rational(NARROW)) < 0))
        constraint.rank = RANGE;
    else if (bounds[LOWER].exists || bounds[UPPER].exists)
        constraint.rank = tight ? TIGHT : ranged ? WIDE_RANGE : SLACK;
    return constraint;
}

static int compare_constraints(const void *a, const void *b) {
    const Constraint *left = a, *right = b;
    int order = left->rank != right->rank ? (int)left->rank - (int)right->rank
                                          : rational_compare(left->width, right->width);
    return order ? order : left->column < right->column ? -1 : 1;
}

// Those that are connected with the column, in the order of their ranks.
static Constraints constraints_around(const Solver *solver, uint32_t start) {
    uint32_t count = (uint32_t)solver->unknowns.count, *parents = scratch(count, sizeof *parents);
    Constraints all = {0}, near = {0};
    spend(4 * (uint64_t)count);
    for (uint32_t index = 0; index < count; index++) {
        parents[index] = index;
        Constraint constraint = constraint_of(solver, index);
        if (constraint.rank == FREE)
            continue;
        APPEND(all, constraint);
        EACH(entry, solver->unknowns.items[index].definition)
            parents[root_of(parents, entry->index)] = index;
    }
    EACH(constraint, all) {
        if (root_of(parents, constraint->column) != root_of(parents, start))
            continue;
        Vector definition = solver->unknowns.items[constraint->column].definition;
        constraint->row = definition.count ? vector_scaled(definition, rational(1))
                                           : vector_unit(constraint->column);
        APPEND(near, *constraint);
    }
    SORT(near, compare_constraints);
    return near;
}

// Adds `change` to each row, times the row's coefficient of the variable.
static void change_rows(Constraints rows, uint32_t variable, Vector change) {
    spend(rows.count / 2);
    EACH(constraint, rows) {
        Rational coefficient = vector_at(constraint->row, variable);
        if (rational_sign(coefficient))
            vector_add(&constraint->row, coefficient, change);
    }
}

static bool eliminate_real(const Solver *solver, Constraints rows) {
    EACH(entry, rows.items[0].row)
        if (!is_integer(solver, entry->index)) {
            change_rows(
                rows, entry->index,
                vector_scaled(rows.items[0].row, rational_divide(rational(-1), entry->value)));
            return true;
        }
    return false;
}

// `meanings` gives each present variable in terms of the original ones; empty stands for itself.
static Vector *meaning_of(Vector *meanings, uint32_t variable) {
    if (!meanings[variable].count)
        meanings[variable] = vector_unit(variable);
    return &meanings[variable];
}

static Vector in_original(Vector *meanings, Vector form) {
    Vector original = {0};
    EACH(entry, form)
        vector_add(&original, entry->value, *meaning_of(meanings, entry->index));
    return original;
}

// Changes variables until the first row has only one.
static void reduce_first(Constraints rows, Vector *meanings) {
    while (rows.items[0].row.count > 1) {
        Vector row = rows.items[0].row, change = {0};
        VectorEntry least = row.items[0];
        EACH(entry, row)
            if (rational_compare(rational_abs(entry->value), rational_abs(least.value)) <= 0)
                least = *entry;
        EACH(entry, row) {
            if (entry->index == least.index)
                continue;
            Rational times = rational_nearest(rational_divide(entry->value, least.value));
            APPEND(change, (VectorEntry){entry->index, rational_negate(times)});
            vector_add(meaning_of(meanings, least.index), times,
                       *meaning_of(meanings, entry->index));
        }
        change_rows(rows, least.index, change);
    }
}

// Once the equations are solved, a row may be able to change only in steps of some size. If the
// model is less than a step from one of its bounds, a split moves that bound to the next step.
static bool tighten(Solver *solver, Constraint constraint, Vector *meanings) {
    Rational step = rational(0);
    EACH(entry, constraint.row) {
        if (!is_integer(solver, entry->index))
            return false;
        step = rational_gcd(step, entry->value);
    }
    if (!constraint.row.count ||
        (rational_equal(step, rational(1)) && is_integer(solver, constraint.column)))
        return false;
    Vector direction =
        vector_scaled(in_original(meanings, constraint.row), rational_divide(rational(1), step));
    const SimplexColumn *column = &solver->simplex.columns.items[constraint.column];
    Rational steps = value_along(solver, direction);
    Rational excess = rational_multiply(step, rational_subtract(steps, rational_floor(steps)));
    DeltaRational below = {rational_subtract(column->value.real, excess), rational(0)};
    DeltaRational above = {rational_add(below.real, step), rational(0)};
    return ((column->bounds[LOWER].exists &&
             level_compare(below, column->bounds[LOWER].level) < 0) ||
            (column->bounds[UPPER].exists &&
             level_compare(above, column->bounds[UPPER].level) > 0)) &&
           split(solver, direction);
}

// Along the direction in which the region is thinnest, among those where the model is not whole.
static bool split_across_lattice(Solver *solver, Constraints rows, Vector *meanings) {
    Slabs slabs = {0};
    for (; rows.count; rows.items++, rows.count--) {
        if (!rows.items[0].row.count || eliminate_real(solver, rows))
            continue;
        Bound range[2];
        simplex_range(&solver->simplex, in_original(meanings, rows.items[0].row), range);
        if (!range[LOWER].exists || !range[UPPER].exists)
            continue;
        Rational width = rational_subtract(range[UPPER].level.real, range[LOWER].level.real);
        APPEND(slabs, (Slab){rows.items[0].row, rational_add(rational_floor(width), rational(1))});
    }
    return SOME(direction, lattice_directions(slabs),
                split(solver, in_original(meanings, direction)));
}

// The equations have been solved.
static bool split_on_inequalities(Solver *solver, Constraints rows, Vector *meanings) {
    if (SOME(constraint, rows, tighten(solver, constraint, meanings)))
        return true;
    if (solver->splits_in_a_row < SPLITS_BEFORE_LATTICE || rows.count > MOST_ROWS)
        return false;
    Constraints copy = {0};
    EACH(constraint, rows)
        APPEND(copy, (Constraint){.row = vector_scaled(constraint->row, rational(1))});
    return split_across_lattice(solver, copy, meanings);
}

static bool split_in_new_variables(Solver *solver, Constraints rows) {
    Vector *meanings = scratch(solver->unknowns.count, sizeof(Vector));
    for (Rank previous = EQUATION; rows.count; rows.items++, rows.count--) {
        Rank rank = rows.items[0].rank;
        if (previous == EQUATION && rank != EQUATION &&
            split_on_inequalities(solver, rows, meanings))
            return true;
        previous = rank;
        if (!rows.items[0].row.count || rank == SLACK || eliminate_real(solver, rows))
            continue;
        reduce_first(rows, meanings);
        uint32_t variable = rows.items[0].row.items[0].index;
        if (split(solver, *meaning_of(meanings, variable)))
            return true;
        change_rows(rows, variable, (Vector){&(VectorEntry){variable, rational(-1)}, 1, 1});
    }
    for (size_t i = 0; i < solver->unknowns.count; i++)
        if (split(solver, meanings[i]))
            return true;
    return false;
}

// Of those in the scene if there are any, the one that was chosen least often.
static uint32_t fractional_column(Solver *solver) {
    uint32_t count = (uint32_t)solver->unknowns.count, found = NO_COLUMN;
    uint64_t least = UINT64_MAX;
    spend(count / 2);
    for (uint32_t index = 0; index < count; index++) {
        const Unknown *unknown = &solver->unknowns.items[index];
        if (unknown->definition.count || !is_integer(solver, index) ||
            rational_is_whole(value_of(solver, index)))
            continue;
        uint64_t cost = *solver_counter(solver, unknown->term, FRACTION);
        cost += map_get(solver->in_scene, unknown->term->id) ? 0 : UINT32_MAX;
        if (cost < least) {
            least = cost;
            found = index;
        }
    }
    return found;
}

void lemmas_on_integers(Solver *solver) {
    uint32_t column = fractional_column(solver);
    if (column == NO_COLUMN)
        return;
    Constraints rows = constraints_around(solver, column);
    unsigned visits = solver_visits(solver, solver->unknowns.items[column].term, FRACTION);
    // Splits in the new variables alone could pass this one over for ever.
    bool plain = rows.count > MOST_ROWS
                     ? visits < SPLITS_BEFORE_LARGE_SYSTEM
                     : solver->splits_in_a_row % SPLITS_BETWEEN_PLAIN == SPLITS_BETWEEN_PLAIN - 1;
    if (plain || !split_in_new_variables(solver, rows))
        split(solver, vector_unit(column));
}
