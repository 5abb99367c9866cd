#include "numeric/simplex.h"

enum { PIVOTS_BEFORE_BLAND = 50, NONE = -1 };

int level_compare(DeltaRational a, DeltaRational b) {
    int order = rational_compare(a.real, b.real);
    return order ? order : rational_compare(a.tiny, b.tiny);
}

DeltaRational level_add(DeltaRational a, Rational factor, DeltaRational b) {
    return (DeltaRational){rational_add(a.real, rational_multiply(factor, b.real)),
                           rational_add(a.tiny, rational_multiply(factor, b.tiny))};
}

// Positive if the level is beyond the bound, and 0 if it is on it.
static int excess(const SimplexColumn *column, Side side, DeltaRational level) {
    if (!column->bounds[side].exists)
        return -1;
    int order = level_compare(level, column->bounds[side].level);
    return side == UPPER ? order : -order;
}

static Side opposite(Side side) {
    return side == LOWER ? UPPER : LOWER;
}

static void suspect(Simplex *simplex, uint32_t index) {
    SimplexColumn *column = &simplex->columns.items[index];
    if (!column->suspect && (column->bounds[LOWER].exists || column->bounds[UPPER].exists)) {
        column->suspect = true;
        APPEND(simplex->suspects, index);
    }
}

uint32_t simplex_add(Simplex *simplex, Vector definition) {
    uint32_t index = (uint32_t)simplex->columns.count;
    SimplexColumn added = {.basic = definition.count > 0};
    EACH(entry, definition) {
        const SimplexColumn *part = &simplex->columns.items[entry->index];
        added.value = level_add(added.value, entry->value, part->value);
        Vector itself = {&(VectorEntry){entry->index, rational(1)}, 1, 1};
        vector_add(&added.row, entry->value, part->basic ? part->row : itself);
    }
    EACH(entry, added.row)
        APPEND(simplex->columns.items[entry->index].users, index);
    APPEND(simplex->columns, added);
    return index;
}

// Moves a column that is not basic, and with it its users, whose list becomes exact.
static void move(Simplex *simplex, uint32_t index, DeltaRational change) {
    SimplexColumn *column = &simplex->columns.items[index];
    column->value = level_add(column->value, rational(1), change);
    spend(1 + 2 * column->users.count);
    simplex->stamp++;
    size_t kept = 0;
    EACH(at, column->users) {
        SimplexColumn *user = &simplex->columns.items[*at];
        Rational coefficient = vector_at(user->row, index);
        if (user->stamp == simplex->stamp || !rational_sign(coefficient))
            continue;
        user->stamp = simplex->stamp;
        user->value = level_add(user->value, coefficient, change);
        suspect(simplex, *at);
        column->users.items[kept++] = *at;
    }
    column->users.count = kept;
}

static void blame(Simplex *simplex, uint32_t index, Side side, Rational multiplier) {
    APPEND(simplex->conflict,
           (WeightedBound){index, side, simplex->columns.items[index].bounds[side], multiplier});
}

bool simplex_bound(Simplex *simplex, uint32_t index, Side side, DeltaRational level,
                   uint32_t reason) {
    SimplexColumn *column = &simplex->columns.items[index];
    Bound bound = {true, reason, level};
    if (excess(column, side, level) >= 0)
        return true;
    if (excess(column, opposite(side), level) > 0) {
        simplex->conflict.count = 0;
        blame(simplex, index, opposite(side), rational(1));
        APPEND(simplex->conflict, (WeightedBound){index, side, bound, rational(1)});
        return false;
    }
    APPEND(simplex->replaced, (WeightedBound){index, side, column->bounds[side], rational(0)});
    column->bounds[side] = bound;
    if (column->basic)
        suspect(simplex, index);
    else if (excess(column, side, column->value) > 0)
        move(simplex, index, level_add(level, rational(-1), column->value));
    return true;
}

void simplex_undo(Simplex *simplex, size_t mark) {
    while (simplex->replaced.count > mark) {
        const WeightedBound *old = &simplex->replaced.items[--simplex->replaced.count];
        simplex->columns.items[old->column].bounds[old->side] = old->bound;
    }
}

// The users of `entering` must be exact.
static void pivot(Simplex *simplex, uint32_t leaving, uint32_t entering) {
    SimplexColumn *columns = simplex->columns.items;
    Vector equation = columns[leaving].row; // 0 = row - leaving, scaled to hold -entering
    vector_add(&equation, rational(-1), (Vector){&(VectorEntry){leaving, rational(1)}, 1, 1});
    Rational scale = rational_divide(rational(-1), vector_at(equation, entering));
    EACH(entry, equation)
        entry->value = rational_multiply(entry->value, scale);
    columns[leaving].row = (Vector){0};
    columns[leaving].basic = false;
    EACH(user, columns[entering].users) {
        if (*user == leaving)
            continue;
        Vector *row = &columns[*user].row;
        size_t at = 0;
        EACH(entry, equation) {
            while (at < row->count && row->items[at].index < entry->index)
                at++;
            if (at == row->count || row->items[at].index != entry->index)
                APPEND(columns[entry->index].users, *user);
        }
        vector_add(row, vector_at(*row, entering), equation);
    }
    vector_add(&equation, rational(1), (Vector){&(VectorEntry){entering, rational(1)}, 1, 1});
    EACH(entry, equation)
        APPEND(columns[entry->index].users, entering);
    columns[entering].row = equation;
    columns[entering].basic = true;
    columns[entering].users.count = 0;
    suspect(simplex, entering);
}

// The first column that is out of bounds under Bland's rule, else one with the shortest row.
static int64_t choose_leaving(Simplex *simplex, bool bland) {
    int64_t best = NONE;
    size_t kept = 0, least = SIZE_MAX;
    spend(1 + simplex->suspects.count);
    EACH(index, simplex->suspects) {
        SimplexColumn *column = &simplex->columns.items[*index];
        column->suspect = column->basic && (excess(column, LOWER, column->value) > 0 ||
                                            excess(column, UPPER, column->value) > 0);
        if (!column->suspect)
            continue;
        size_t cost = bland ? *index : column->row.count;
        if (cost < least) {
            least = cost;
            best = *index;
        }
        simplex->suspects.items[kept++] = *index;
    }
    simplex->suspects.count = kept;
    return best;
}

// The bound that a column moves towards when it mends a row that is beyond its bound `broken`.
static Side direction(Side broken, Rational coefficient) {
    return rational_sign(coefficient) > 0 ? opposite(broken) : broken;
}

static const VectorEntry *choose_entering(const Simplex *simplex, Vector row, Side broken,
                                          bool bland) {
    const VectorEntry *best = NULL;
    size_t least = SIZE_MAX;
    spend(row.count);
    EACH(entry, row) {
        const SimplexColumn *column = &simplex->columns.items[entry->index];
        Side side = direction(broken, entry->value);
        if (excess(column, side, column->value) >= 0)
            continue;
        if (bland)
            return entry;
        // A column that meets no bound on its way needs no mending in turn.
        size_t cost =
            column->users.count + (column->bounds[side].exists ? simplex->columns.count : 0);
        if (cost < least) {
            least = cost;
            best = entry;
        }
    }
    return best;
}

bool simplex_check(Simplex *simplex) {
    for (size_t pivots = 0;; pivots++) {
        bool bland = pivots > PIVOTS_BEFORE_BLAND + simplex->columns.count;
        int64_t chosen = choose_leaving(simplex, bland);
        if (chosen == NONE)
            return true;
        uint32_t leaving = (uint32_t)chosen;
        const SimplexColumn *column = &simplex->columns.items[leaving];
        Side broken = excess(column, LOWER, column->value) > 0 ? LOWER : UPPER;
        const VectorEntry *entering = choose_entering(simplex, column->row, broken, bland);
        if (!entering) {
            simplex->conflict.count = 0;
            blame(simplex, leaving, broken, rational(1));
            EACH(entry, column->row)
                blame(simplex, entry->index, direction(broken, entry->value),
                      rational_abs(entry->value));
            return false;
        }
        DeltaRational gap = level_add(column->bounds[broken].level, rational(-1), column->value);
        move(simplex, entering->index,
             level_add((DeltaRational){0}, rational_divide(rational(1), entering->value), gap));
        pivot(simplex, leaving, entering->index);
    }
}

// The column whose bound first stops a move of `index` towards `side`, and the length of the move.
static int64_t first_obstacle(Simplex *simplex, uint32_t index, Side side, DeltaRational *change) {
    move(simplex, index, (DeltaRational){0});
    Indices users = simplex->columns.items[index].users;
    int64_t obstacle = NONE;
    for (size_t i = 0; i <= users.count; i++) {
        uint32_t at = i < users.count ? users.items[i] : index;
        const SimplexColumn *column = &simplex->columns.items[at];
        Rational rate = at == index ? rational(1) : vector_at(column->row, index);
        Bound bound = column->bounds[rational_sign(rate) > 0 ? side : opposite(side)];
        if (!bound.exists)
            continue;
        spend(4);
        DeltaRational room = level_add((DeltaRational){0}, rational_divide(rational(1), rate),
                                       level_add(bound.level, rational(-1), column->value));
        int order = obstacle == NONE ? -1 : level_compare(room, *change) * (side == UPPER ? 1 : -1);
        if (order < 0 || (order == 0 && at < obstacle)) {
            obstacle = at;
            *change = room;
        }
    }
    return obstacle;
}

Bound simplex_extreme(Simplex *simplex, uint32_t index, Side side) {
    const SimplexColumn *column = &simplex->columns.items[index];
    for (;;) {
        Vector row = column->basic ? column->row : vector_unit(index);
        const VectorEntry *entering = excess(column, side, column->value) < 0
                                          ? choose_entering(simplex, row, opposite(side), true)
                                          : NULL;
        if (!entering)
            return (Bound){.exists = true, .level = column->value};
        uint32_t moved = entering->index;
        DeltaRational change = {0};
        int64_t obstacle =
            first_obstacle(simplex, moved, direction(opposite(side), entering->value), &change);
        if (obstacle == NONE)
            return (Bound){0};
        move(simplex, moved, change);
        if (obstacle != moved)
            pivot(simplex, (uint32_t)obstacle, moved);
    }
}

// The column that is added has no bounds, so it stays basic, and can be taken away again.
void simplex_range(Simplex *simplex, Vector combination, Bound range[2]) {
    size_t count = simplex->columns.count;
    DeltaRational *values = scratch(count, sizeof(DeltaRational));
    for (size_t i = 0; i < count; i++)
        values[i] = simplex->columns.items[i].value;
    uint32_t added = simplex_add(simplex, combination);
    for (Side side = LOWER; side <= UPPER; side++)
        range[side] = simplex_extreme(simplex, added, side);
    simplex->columns.items[--simplex->columns.count] = (SimplexColumn){0};
    for (size_t i = 0; i < count; i++)
        simplex->columns.items[i].value = values[i];
}

static Rational level_at(DeltaRational level, Rational delta) {
    return rational_add(level.real, rational_multiply(level.tiny, delta));
}

Rational delta_keeping_order(Rational delta, DeltaRational a, DeltaRational b) {
    if (rational_equal(a.tiny, b.tiny))
        return delta;
    int order = level_compare(a, b);
    while (rational_compare(level_at(a, delta), level_at(b, delta)) != order) {
        spend(4);
        delta = rational_divide(delta, rational(2));
    }
    return delta;
}

void simplex_settle(Simplex *simplex, Rational delta) {
    spend(simplex->columns.count);
    EACH(column, simplex->columns)
        for (Side side = LOWER; side <= UPPER; side++)
            if (column->bounds[side].exists)
                delta = delta_keeping_order(delta, column->value, column->bounds[side].level);
    EACH(column, simplex->columns)
        column->value = (DeltaRational){level_at(column->value, delta), rational(0)};
}
