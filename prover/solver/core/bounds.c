// Literals as bounds of the simplex.
#include "solver/core/state.h"

static DeltaRational exactly(Rational number) {
    return (DeltaRational){number, rational(0)};
}

Bound bound_of(const Solver *solver, Literal literal, Side side) {
    Comparison comparison = proposition_of(solver, literal)->comparison;
    Bound bound = {.reason = literal, .level = exactly(comparison.limit)};
    if (!(literal & 1)) {
        bound.exists = comparison.relation != (side == LOWER ? AT_MOST : AT_LEAST);
        return bound;
    }
    bound.exists = comparison.relation == (side == LOWER ? AT_MOST : AT_LEAST);
    Rational step = rational(side == LOWER ? 1 : -1);
    if (solver->unknowns.items[comparison.column].term->sort == SORT_INTEGER)
        bound.level.real = bound.exists ? rational_add(comparison.limit, step) : step;
    else
        bound.level.tiny = step;
    return bound;
}

static bool is_beyond(DeltaRational level, Side side, Bound bound) {
    return bound.exists && level_compare(level, bound.level) == (side == LOWER ? -1 : 1);
}

bool bounds_satisfy(const Solver *solver, Literal literal) {
    Comparison comparison = proposition_of(solver, literal)->comparison;
    DeltaRational value = solver->simplex.columns.items[comparison.column].value;
    spend(1);
    if (comparison.relation == EQUAL)
        return (level_compare(value, exactly(comparison.limit)) != 0) == (literal & 1);
    if (solver->unknowns.items[comparison.column].term->sort == SORT_INTEGER)
        return !is_beyond(value, LOWER, bound_of(solver, literal, LOWER)) &&
               !is_beyond(value, UPPER, bound_of(solver, literal, UPPER));
    int order = level_compare(value, exactly(comparison.limit));
    return (comparison.relation == AT_LEAST ? order < 0 : order > 0) == (literal & 1);
}

static Clause *clause_against(WeightedBounds conflict) {
    Clause *clause = clause_new(0, NULL);
    EACH(weighted, conflict) {
        APPEND(clause->conflict, *weighted);
        APPEND(clause->literals, weighted->bound.reason ^ 1);
    }
    return clause;
}

Clause *bounds_explain(Solver *solver, Literal implied) {
    WeightedBound cause = proposition_of(solver, implied)->cause;
    uint64_t key = (uint64_t)implied << 32 | cause.bound.reason;
    Clause *clause = map_get(solver->explanations, key);
    if (clause)
        return clause;
    Side side = cause.side == LOWER ? UPPER : LOWER;
    WeightedBound pair[] = {cause,
                            {cause.column, side, bound_of(solver, implied ^ 1, side), rational(1)}};
    clause = clause_against((WeightedBounds){pair, 2, 2});
    map_put(solver->explanations, key, clause);
    return clause;
}

// Falsifies each comparison about the same column that would leave the new bound no room. Each
// inequality is the cause of the next, so that a proof needs no lemma for every pair.
static void imply_comparisons(Solver *solver, WeightedBound cause) {
    Indices comparisons = solver->unknowns.items[cause.column].comparisons;
    Side other = cause.side == LOWER ? UPPER : LOWER;
    spend(comparisons.count / 2);
    for (size_t i = 0; i < comparisons.count; i++) {
        uint32_t index = comparisons.items[cause.side == UPPER ? i : comparisons.count - 1 - i];
        for (Literal literal = 2 * index; literal / 2 == index && !literal_value(solver, literal);
             literal++) {
            if (!is_beyond(cause.bound.level, other, bound_of(solver, literal, other)))
                continue;
            search_assign(solver, literal ^ 1, NULL);
            proposition_of(solver, literal)->cause = cause;
            Bound weaker = bound_of(solver, literal ^ 1, cause.side);
            if (weaker.exists && level_compare(weaker.level, cause.bound.level))
                cause.bound = weaker;
        }
    }
}

static bool set_bound(Solver *solver, uint32_t column, Side side, Bound bound) {
    size_t before = solver->simplex.replaced.count;
    if (bound.exists && !simplex_bound(&solver->simplex, column, side, bound.level, bound.reason))
        return false;
    if (solver->simplex.replaced.count > before)
        imply_comparisons(solver, (WeightedBound){column, side, bound, rational(1)});
    return true;
}

Clause *bounds_assert(Solver *solver, Literal literal) {
    const Proposition *proposition = proposition_of(solver, literal);
    uint32_t column = proposition->comparison.column;
    bool feasible = true, holds = !(literal & 1);
    if (proposition->indicator != NO_COLUMN)
        feasible = set_bound(solver, proposition->indicator, holds ? LOWER : UPPER,
                             (Bound){true, literal, exactly(rational(holds))});
    for (Side side = LOWER; feasible && column != NO_COLUMN && side <= UPPER; side++)
        feasible = set_bound(solver, column, side, bound_of(solver, literal, side));
    return feasible ? NULL : clause_against(solver->simplex.conflict);
}

Clause *bounds_check(Solver *solver) {
    return simplex_check(&solver->simplex) ? NULL : clause_against(solver->simplex.conflict);
}

void bounds_settle(Solver *solver) {
    Rational delta = rational(1);
    spend(solver->propositions.count / 2);
    EACH(proposition, solver->propositions) {
        Comparison comparison = proposition->comparison;
        if (comparison.column != NO_COLUMN)
            delta =
                delta_keeping_order(delta, solver->simplex.columns.items[comparison.column].value,
                                    exactly(comparison.limit));
    }
    simplex_settle(&solver->simplex, delta);
}

Term bound_formula(const Solver *solver, WeightedBound weighted) {
    Comparison comparison = proposition_of(solver, weighted.bound.reason)->comparison;
    bool strict = rational_sign(weighted.bound.level.tiny);
    Kind relation =
        weighted.side == LOWER ? (strict ? GREATER : AT_LEAST) : (strict ? LESS : AT_MOST);
    if (comparison.column == weighted.column && comparison.relation == EQUAL)
        relation = EQUAL;
    return TERM(relation, solver->unknowns.items[weighted.column].term,
                rational_term(weighted.bound.level.real));
}

Bound bound_in_scene(const Solver *solver, uint32_t column, Side side) {
    Bound best = solver->simplex.columns.items[column].bounds[side];
    if (!best.exists || !proposition_of(solver, best.reason)->level ||
        term_is_indicator(solver->unknowns.items[column].term))
        return best;
    best.exists = false;
    EACH(index, solver->unknowns.items[column].comparisons) {
        const Proposition *proposition = &solver->propositions.items[*index];
        if (!proposition->value ||
            (proposition->level && !map_get(solver->in_scene, proposition->formula->id)))
            continue;
        Bound own = bound_of(solver, 2 * *index + (proposition->value < 0), side);
        if (own.exists &&
            (!best.exists || level_compare(own.level, best.level) == (side == LOWER ? 1 : -1)))
            best = own;
    }
    return best;
}
