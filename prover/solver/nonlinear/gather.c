// The facts of an assignment, outwards from the monomials that the model gets wrong.
#include "algebra/polynomial.h"
#include "solver/core/state.h"
#include "solver/nonlinear/nonlinear.h"

enum { MOST_INEQUALITIES = 48, MOST_EQUATIONS = 200 };

typedef struct {
    Solver *solver;
    PolynomialSystem system;
    Bound (*bounds)[2]; // for each column
    Map *reached;       // atoms
    size_t equations, inequalities;
} SystemBuilder;

static Vector monomials_of(const Solver *solver, uint32_t column) {
    Vector definition = solver->unknowns.items[column].definition;
    return definition.count ? definition : vector_unit(column);
}

// Other bounds come from lemmas on products, which say nothing new here.
static bool matters(const Solver *solver, uint32_t column) {
    const Unknown *unknown = &solver->unknowns.items[column];
    if (unknown->split || SOME(index, unknown->comparisons,
                               solver_sees(solver, solver->propositions.items[index].formula)))
        return true;
    EACH_VALUE(entry, monomials_of(solver, column)) {
        Term product = solver->unknowns.items[entry.index].term;
        if (!map_get(solver->in_scene, product->id) || product->kind == MULTIPLY)
            return false;
    }
    return true;
}

static bool touches(const SystemBuilder *gathering, uint32_t column) {
    Vector monomials = monomials_of(gathering->solver, column);
    spend(monomials.count);
    const Unknown *unknowns = gathering->solver->unknowns.items;
    return SOME(
        entry, monomials,
        SOME(factor, FACTORS(unknowns[entry.index].term), map_get(gathering->reached, factor->id)));
}

static void reach(SystemBuilder *gathering, Term product) {
    EACH_VALUE(atom, FACTORS(product)) {
        if (!map_mark(gathering->reached, atom->id) || atom->kind != DIVIDE)
            continue;
        Term under = atom->args[1];
        int sign = rational_sign(model_value(gathering->solver, under));
        if (!sign)
            continue;
        SignFacts *facts = &gathering->system.facts;
        APPEND(gathering->system.inverses, (Inverse){atom, facts->count, facts->count + 1});
        APPEND(*facts,
               fact_given(ring_of(term_minus(TERM(MULTIPLY, under, atom), term_long(1))), EQUAL));
        APPEND(*facts, fact_given(vector_scaled(ring_of(under), rational(sign)), GREATER));
    }
}

static SignFact *fact_of_bound(const Solver *solver, uint32_t column, Side side, Bound bound) {
    if (!bound.exists)
        return NULL;
    Term formula = bound_formula(solver, (WeightedBound){column, side, bound, rational(1)});
    Vector gap =
        ring_of(term_minus(solver->unknowns.items[column].term, rational_term(bound.level.real)));
    bool is_equation =
        formula->kind == EQUAL ||
        (term_is_indicator(solver->unknowns.items[column].term) && bound.reason != ALWAYS);
    Kind relation = is_equation ? EQUAL : rational_sign(bound.level.tiny) ? GREATER : AT_LEAST;
    return fact_given(vector_scaled(gap, rational(side == LOWER ? 1 : -1)), relation);
}

static void take(SystemBuilder *gathering, uint32_t column) {
    const Solver *solver = gathering->solver;
    const Bound *bounds = gathering->bounds[column];
    bool pinned = bounds[LOWER].exists && bounds[UPPER].exists &&
                  !level_compare(bounds[LOWER].level, bounds[UPPER].level);
    if (pinned ? gathering->equations++ > MOST_EQUATIONS
               : gathering->inequalities > MOST_INEQUALITIES)
        return;
    SignFact *lower = fact_of_bound(solver, column, LOWER, bounds[LOWER]),
             *upper = fact_of_bound(solver, column, UPPER, bounds[UPPER]);
    if (pinned && lower && upper)
        APPEND(gathering->system.facts, lower->relation == EQUAL   ? lower
                                        : upper->relation == EQUAL ? upper
                                                                   : fact_pinned(lower, upper));
    for (size_t i = 0; !pinned && i < 2; i++)
        if (i ? upper : lower) {
            gathering->inequalities++;
            APPEND(gathering->system.facts, i ? upper : lower);
        }
    EACH_VALUE(entry, monomials_of(solver, column))
        reach(gathering, solver->unknowns.items[entry.index].term);
}

PolynomialSystem system_gather(Solver *solver, Terms seeds, bool with_splits) {
    SystemBuilder gathering = {.solver = solver,
                               .reached = scratch_map(),
                               .bounds = scratch(solver->unknowns.count, 2 * sizeof(Bound))};
    Indices waiting = {0};
    spend(2 * solver->unknowns.count);
    for (uint32_t column = 0; column < solver->unknowns.count; column++) {
        Bound *bounds = gathering.bounds[column];
        for (Side side = LOWER; side <= UPPER; side++)
            bounds[side] = with_splits ? solver->simplex.columns.items[column].bounds[side]
                                       : bound_in_scene(solver, column, side);
        if ((bounds[LOWER].exists || bounds[UPPER].exists) && matters(solver, column))
            APPEND(waiting, column);
    }
    EACH(seed, seeds)
        reach(&gathering, *seed);
    for (bool grew = true; grew;) {
        Indices near = {0}, far = {0};
        EACH(column, waiting) {
            Indices *list = touches(&gathering, *column) ? &near : &far;
            APPEND(*list, *column);
        }
        EACH(column, near)
            take(&gathering, *column);
        grew = near.count > 0;
        waiting = far;
    }
    map_clear(gathering.reached);
    return gathering.system;
}
