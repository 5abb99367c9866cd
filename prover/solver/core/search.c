// Conflict-driven clause learning.
#include "solver/core/state.h"

enum { CONFLICTS_BEFORE_HULLS = 100 };

static const double ACTIVITY_GROWTH = 1.05, LARGEST_ACTIVITY = 1e100;

Clause *clause_new(size_t count, const Literal *literals) {
    Clause *clause = scratch(1, sizeof *clause);
    clause->literals =
        (Literals){scratch_copy(literals, count, count, sizeof(Literal)), count, count};
    return clause;
}

void search_assign(Solver *solver, Literal literal, Clause *reason) {
    Proposition *proposition = proposition_of(solver, literal);
    proposition->value = literal & 1 ? -1 : 1;
    proposition->level = (uint32_t)solver->levels.count;
    proposition->reason = reason;
    proposition->cause.bound.exists = false;
    APPEND(solver->trail, literal);
}

void search_backtrack(Solver *solver, size_t level) {
    solver->learned_left = solver->learned.count;
    if (level >= solver->levels.count)
        return;
    solver->progress = solver->levels.items[level];
    solver->levels.count = level;
    while (solver->trail.count > solver->progress.trail)
        proposition_of(solver, solver->trail.items[--solver->trail.count])->value = 0;
    solver->propagated = solver->asserted = solver->trail.count;
    simplex_undo(&solver->simplex, solver->progress.bounds);
}

Clause *search_reason(Solver *solver, Literal literal) {
    Proposition *proposition = proposition_of(solver, literal);
    if (!proposition->reason && proposition->cause.bound.exists)
        proposition->reason =
            bounds_explain(solver, literal_value(solver, literal) > 0 ? literal : literal ^ 1);
    return proposition->reason;
}

static uint32_t level_of(const Solver *solver, Literal literal) {
    return proposition_of(solver, literal)->level;
}

static void swap(Literal *a, Literal *b) {
    Literal kept = *a;
    *a = *b;
    *b = kept;
}

static void watch(Solver *solver, Literal literal, Clause *clause) {
    APPEND(proposition_of(solver, literal)->watchers[literal & 1], clause);
}

// True literals are best to watch, then open ones, then those that became false last.
static uint64_t watch_rank(const Solver *solver, Literal literal) {
    int value = literal_value(solver, literal);
    return value < 0 ? level_of(solver, literal) : (uint64_t)UINT32_MAX + (uint64_t)value;
}

static void order_watches(const Solver *solver, Literals literals) {
    for (size_t i = 0; i < 2 && i < literals.count; i++)
        for (size_t j = i + 1; j < literals.count; j++)
            if (watch_rank(solver, literals.items[j]) > watch_rank(solver, literals.items[i]))
                swap(&literals.items[i], &literals.items[j]);
}

void search_add(Solver *solver, Clause *clause) {
    if (solver->refutation)
        return;
    spend(4 + clause->literals.count);
    while (clause->literals.count < 2)
        APPEND(clause->literals, NEVER);
    Literal *literals = clause->literals.items;
    order_watches(solver, clause->literals);
    if (literal_value(solver, literals[0]) < 0) {
        if (!level_of(solver, literals[0])) {
            solver->refutation = clause;
            return;
        }
        search_backtrack(solver, level_of(solver, literals[0]) - 1);
    }
    watch(solver, literals[0], clause);
    watch(solver, literals[1], clause);
    if (literal_value(solver, literals[1]) >= 0)
        return;
    if (!literal_value(solver, literals[0]) ||
        level_of(solver, literals[0]) > level_of(solver, literals[1])) {
        search_backtrack(solver, level_of(solver, literals[1]));
        search_assign(solver, literals[0], clause);
    }
}

// Finds another literal to watch in place of the second.
static bool move_watch(Solver *solver, Clause *clause) {
    Literal *literals = clause->literals.items;
    spend(clause->literals.count / 16);
    for (size_t i = 2; i < clause->literals.count; i++)
        if (literal_value(solver, literals[i]) >= 0) {
            swap(&literals[1], &literals[i]);
            watch(solver, literals[1], clause);
            return true;
        }
    return false;
}

static Clause *visit_watchers(Solver *solver, Literal falsified) {
    Clauses *watchers = &proposition_of(solver, falsified)->watchers[falsified & 1];
    Clause *conflict = NULL;
    size_t kept = 0;
    spend(1 + watchers->count / 2);
    EACH_VALUE(clause, *watchers) {
        Literal *literals = clause->literals.items;
        if (literals[0] == falsified)
            swap(&literals[0], &literals[1]);
        int other = literal_value(solver, literals[0]);
        if (!conflict && other <= 0) {
            if (move_watch(solver, clause))
                continue;
            if (other < 0)
                conflict = clause;
            else
                search_assign(solver, literals[0], clause);
        }
        watchers->items[kept++] = clause;
    }
    watchers->count = kept;
    return conflict;
}

static Clause *propagate(Solver *solver) {
    Clause *conflict = NULL;
    while (!conflict && solver->asserted < solver->trail.count)
        conflict = solver->propagated < solver->trail.count
                       ? visit_watchers(solver, solver->trail.items[solver->propagated++] ^ 1)
                       : bounds_assert(solver, solver->trail.items[solver->asserted++]);
    return conflict ? conflict : bounds_check(solver);
}

static void age_activities(Solver *solver) {
    solver->increment *= ACTIVITY_GROWTH;
    if (solver->increment < LARGEST_ACTIVITY)
        return;
    EACH(proposition, solver->propositions)
        proposition->activity /= solver->increment;
    solver->increment = 1;
}

// Resolves `premise` into the clause. Returns how many literals of the last level it brings.
static size_t resolve(Solver *solver, Clause *learned, Clause *premise) {
    size_t brought = 0;
    spend(1 + premise->literals.count);
    APPEND(learned->premises, premise);
    EACH(literal, premise->literals) {
        Proposition *proposition = proposition_of(solver, *literal);
        if (proposition->stamp == solver->stamp || *literal == NEVER)
            continue;
        proposition->stamp = solver->stamp;
        proposition->activity += solver->increment;
        if (proposition->level == solver->levels.count)
            brought++;
        else if (proposition->level)
            APPEND(learned->literals, *literal);
        else
            APPEND(learned->settled, *literal);
    }
    return brought;
}

// The clause at the first unique implication point.
static Clause *analyse(Solver *solver, Clause *conflict) {
    Clause *learned = clause_new(0, NULL);
    learned->horizon = solver->levels.items[0].trail;
    solver->stamp++;
    size_t open = resolve(solver, learned, conflict);
    for (size_t at = solver->trail.count;;) {
        Literal literal = solver->trail.items[--at];
        if (proposition_of(solver, literal)->stamp != solver->stamp)
            continue;
        if (!--open) {
            APPEND(learned->literals, literal ^ 1);
            return learned;
        }
        open += resolve(solver, learned, search_reason(solver, literal));
    }
}

static void learn(Solver *solver, Clause *conflict) {
    size_t level = MOST(literal, conflict->literals, level_of(solver, literal));
    if (!level) {
        solver->refutation = conflict;
        return;
    }
    search_backtrack(solver, level);
    Clause *learned = analyse(solver, conflict);
    APPEND(solver->learned, learned);
    search_add(solver, learned);
    age_activities(solver);
}

bool search_propagate(Solver *solver) {
    bool calm = true;
    for (Clause *conflict; !solver->refutation && (conflict = propagate(solver)); calm = false)
        learn(solver, conflict);
    return calm && !solver->refutation;
}

void search_decide(Solver *solver, Literal literal) {
    solver->progress.trail = solver->trail.count;
    solver->progress.bounds = solver->simplex.replaced.count;
    APPEND(solver->levels, solver->progress);
    search_assign(solver, literal, NULL);
}

bool search_run(Solver *solver) {
    for (search_propagate(solver); !solver->refutation; search_propagate(solver)) {
        if (solver->learned.count > CONFLICTS_BEFORE_HULLS + 8 * solver->learned_at_hulls) {
            hulls_learn(solver);
            solver->learned_at_hulls = solver->learned.count;
            continue;
        }
        Literal decision = choose_decision(solver);
        if (decision == ALWAYS)
            return true;
        search_decide(solver, decision);
    }
    return false;
}
