// Bounds that hold in every case of a choice or a disjunction.
//
// Clause learning alone follows each of the 2^n paths through n choices, such as x = 0 or x = 2,
// where one bound for each, 0 <= x <= 2, lets a single sum settle the question. So once conflicts
// pile up, the simplex finds such bounds, and the search proves them by trying the cases.
#include "solver/core/state.h"

enum { MOST_CASES = 16, MOST_TARGETS = 6 };

typedef struct {
    Term term; // its parts are older, so they come first
    Literals cases;
    Indices targets; // columns
} CaseSplit;

typedef LIST(CaseSplit) Forks;

static void add_target(CaseSplit *fork, uint32_t column) {
    if (column != NO_COLUMN && fork->targets.count < MOST_TARGETS &&
        !SOME(present, fork->targets, present == column))
        APPEND(fork->targets, column);
}

// The definitions of a choice, or of a product with an indicator, equate it to each of its values.
static CaseSplit fork_of_unknown(const Solver *solver, uint32_t column) {
    CaseSplit fork = {.term = solver->unknowns.items[column].term};
    Term choice = fork.term->kind == ITE ? fork.term : NULL;
    for (size_t i = fork.term->count; fork.term->kind == MULTIPLY && i--;)
        choice = term_is_indicator(fork.term->args[i]) ? fork.term->args[i] : choice;
    const Clauses *definitions = choice ? map_get(solver->definitions, fork.term->id) : NULL;
    if (!definitions)
        return fork;
    Literal condition = 2 * index_get(solver->proposition_of, choice->args[0]->id);
    APPEND(fork.cases, condition);
    APPEND(fork.cases, condition ^ 1);
    EACH(clause, *definitions)
        EACH(literal, (*clause)->literals)
            if (*literal / 2 != condition / 2)
                add_target(&fork, proposition_of(solver, *literal)->comparison.column);
    add_target(&fork, column);
    return fork;
}

static CaseSplit fork_of_disjunction(const Solver *solver, const Proposition *conjunction) {
    CaseSplit fork = {.term = conjunction->formula};
    EACH(conjunct, conjunction->conjuncts) {
        const Proposition *part = proposition_of(solver, *conjunct);
        APPEND(fork.cases, *conjunct ^ 1);
        add_target(&fork, part->comparison.column);
        EACH(inner, part->conjuncts)
            add_target(&fork, proposition_of(solver, *inner)->comparison.column);
    }
    return fork;
}

static int compare_forks(const void *a, const void *b) {
    return compared(((const CaseSplit *)a)->term->id, ((const CaseSplit *)b)->term->id);
}

static Forks forks_of(const Solver *solver) {
    Forks forks = {0};
    for (uint32_t column = 0; column < solver->unknowns.count; column++) {
        CaseSplit fork = fork_of_unknown(solver, column);
        if (fork.cases.count)
            APPEND(forks, fork);
    }
    EACH(proposition, solver->propositions)
        if (proposition->value < 0 && proposition->conjuncts.count &&
            proposition->conjuncts.count <= MOST_CASES)
            APPEND(forks, fork_of_disjunction(solver, proposition));
    SORT(forks, compare_forks);
    return forks;
}

static bool is_wider(DeltaRational level, Side side, DeltaRational other) {
    return level_compare(level, other) == (side == LOWER ? -1 : 1);
}

// Fills `hull`, which has two bounds for each target. False if the cases are no longer open.
static bool find_hull(Solver *solver, const CaseSplit *fork, Bound *hull) {
    bool first = true;
    EACH(literal, fork->cases) {
        if (literal_value(solver, *literal) > 0)
            return false;
        if (literal_value(solver, *literal) < 0)
            continue;
        search_decide(solver, *literal);
        if (!search_propagate(solver))
            return false;
        for (size_t i = 0; i < 2 * fork->targets.count; i++) {
            if (!first && !hull[i].exists)
                continue;
            Bound own = simplex_extreme(&solver->simplex, fork->targets.items[i / 2], i % 2);
            if (first || !own.exists || is_wider(own.level, i % 2, hull[i].level))
                hull[i] = own;
        }
        first = false;
        search_backtrack(solver, 0);
    }
    return true;
}

static Literal open_case(const Solver *solver, const CaseSplit *fork) {
    EACH(literal, fork->cases)
        if (literal_value(solver, *literal) >= 0)
            return literal_value(solver, *literal) ? ALWAYS : *literal;
    return ALWAYS;
}

static void prove(Solver *solver, const CaseSplit *fork, Literal bound) {
    for (search_propagate(solver); !solver->refutation; search_propagate(solver)) {
        Literal next = solver->levels.count           ? open_case(solver, fork)
                       : literal_value(solver, bound) ? ALWAYS
                                                      : bound ^ 1;
        if (next == ALWAYS)
            break;
        search_decide(solver, next);
    }
    search_backtrack(solver, 0);
}

static void learn_hull(Solver *solver, const CaseSplit *fork) {
    Bound hull[2 * MOST_TARGETS] = {0};
    if (!find_hull(solver, fork, hull))
        return;
    for (size_t i = 0; i < 2 * fork->targets.count && !solver->refutation; i++) {
        uint32_t column = fork->targets.items[i / 2];
        Bound present = solver->simplex.columns.items[column].bounds[i % 2];
        if (hull[i].exists && (!present.exists || is_wider(present.level, i % 2, hull[i].level)))
            prove(solver, fork,
                  encode_formula(
                      solver,
                      bound_formula(solver, (WeightedBound){column, i % 2, hull[i], rational(1)})));
    }
}

void hulls_learn(Solver *solver) {
    uint64_t reserve = work_left() / 4;
    search_backtrack(solver, 0);
    search_propagate(solver);
    Forks forks = forks_of(solver);
    for (size_t i = 0; i < forks.count && !solver->refutation && work_left() > reserve; i++) {
        learn_hull(solver, &forks.items[i]);
        search_backtrack(solver, 0);
        search_propagate(solver);
    }
}
