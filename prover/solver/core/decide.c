// Decisions. Only what needs a true literal gets one, and if possible one that the simplex's values
// already satisfy. So assignments stay partial, and most decisions cost no pivot.
#include "solver/core/state.h"

enum { RECENT_CLAUSES = 128 };

static bool is_comparison(const Solver *solver, Literal literal) {
    return proposition_of(solver, literal)->comparison.column != NO_COLUMN;
}

// A disequality comes last among its like: it takes a further split to have any effect.
static int appeal(const Solver *solver, Literal literal) {
    if (!is_comparison(solver, literal))
        return 2;
    if (bounds_satisfy(solver, literal))
        return 3;
    return !(literal & 1 && proposition_of(solver, literal)->comparison.relation == EQUAL);
}

static bool is_more_active(const Solver *solver, Literal a, Literal b) {
    return proposition_of(solver, a)->activity > proposition_of(solver, b)->activity;
}

// The best way to satisfy the literals, each flipped by `flip`. ALWAYS if one is true.
static Literal satisfy(const Solver *solver, Literals literals, Literal flip) {
    spend(1 + literals.count / 4);
    if (SOME(literal, literals, literal_value(solver, literal ^ flip) > 0))
        return ALWAYS;
    Literal best = ALWAYS;
    int best_appeal = -1;
    EACH_VALUE(at, literals) {
        Literal literal = at ^ flip;
        int own = literal_value(solver, literal) ? -2 : appeal(solver, literal);
        if (own > best_appeal || (own == best_appeal && is_more_active(solver, literal, best))) {
            best = literal;
            best_appeal = own;
        }
    }
    return best;
}

// The literal or its negation, whichever moves no value.
static Literal as_in_model(const Solver *solver, Literal literal) {
    uint32_t indicator = proposition_of(solver, literal)->indicator;
    if (is_comparison(solver, literal))
        return bounds_satisfy(solver, literal ^ 1) ? literal ^ 1 : literal;
    if (indicator == NO_COLUMN)
        return literal;
    return (literal | 1) ^ (rational_sign(solver->simplex.columns.items[indicator].value.real) > 0);
}

// As in BerkMin, the search stays with the latest conflicts.
static Literal from_learned(Solver *solver) {
    for (; solver->learned_left && solver->learned.count - solver->learned_left < RECENT_CLAUSES;
         solver->learned_left--) {
        Literals literals = solver->learned.items[solver->learned_left - 1]->literals;
        Literal best = satisfy(solver, literals, 0);
        if (best == ALWAYS)
            continue;
        EACH(literal, literals)
            if (!literal_value(solver, *literal) && is_more_active(solver, *literal, best))
                best = *literal;
        return as_in_model(solver, best);
    }
    return ALWAYS;
}

static Literal from_structure(Solver *solver) {
    ListPositions *progress = &solver->progress;
    for (; progress->justified < solver->trail.count; progress->justified++) {
        Literal literal = solver->trail.items[progress->justified];
        Literal way =
            literal & 1 ? satisfy(solver, proposition_of(solver, literal)->conjuncts, 1) : ALWAYS;
        if (way != ALWAYS)
            return way;
    }
    for (; progress->conditions < solver->conditions.count; progress->conditions++) {
        Literal condition = solver->conditions.items[progress->conditions];
        if (!literal_value(solver, condition))
            return as_in_model(solver, condition);
    }
    for (; progress->required < solver->required.count; progress->required++) {
        Literal way = satisfy(solver, solver->required.items[progress->required]->literals, 0);
        if (way != ALWAYS)
            return way;
    }
    return ALWAYS;
}

static Literal from_consequences(Solver *solver) {
    size_t count = solver->consequences.count;
    for (size_t i = 0; i < count; i++) {
        solver->next_consequence = (solver->next_consequence + 1) % count;
        Literal way =
            satisfy(solver, solver->consequences.items[solver->next_consequence]->literals, 0);
        if (way != ALWAYS && !(is_comparison(solver, way) && bounds_satisfy(solver, way)))
            return way;
    }
    return ALWAYS;
}

static Literal from_preferences(Solver *solver) {
    while (solver->preferences.count) {
        Literal preferred = solver->preferences.items[--solver->preferences.count];
        if (!literal_value(solver, preferred))
            return preferred;
    }
    return ALWAYS;
}

Literal choose_decision(Solver *solver) {
    static Literal (*const sources[])(Solver *) = {from_preferences, from_learned, from_structure,
                                                   from_consequences};
    Literal decision = ALWAYS;
    for (size_t i = 0; i < LENGTH(sources) && decision == ALWAYS; i++)
        decision = sources[i](solver);
    return decision;
}
