#include "engines/loops/loop.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "program/commands.h"
#include "program/graph.h"

#include <string.h>

static Terms carried_variables(const Loop *loop) {
    Terms hinted = {0}, carried = {0};
    static const HintKind measures[] = {HINT_RANK, HINT_VARIANT};
    for (size_t k = 0; k < LENGTH(measures); k++) {
        EACH_VALUE(hint, context_hints(loop->context, loop->command, measures[k]))
            terms_include_all(&hinted, variables_of(hint.term, READS_STATE));
    }
    Terms observed = variables_of(normalise(loop->post), READS_STATE);
    terms_include_all(&observed, hinted);
    Graph graph = graph_new(loop->command, NO_TERMS, &observed, LIVE_IF_OBSERVED);
    EACH_VALUE(variable, loop->changing) {
        bool live = terms_contain(hinted, variable) ||
                    variable_is_live(&graph, graph.entry->blocks[0], variable);
        if (live && loop_pinned(loop, variable) == variable)
            PUSH(carried, variable);
    }
    graph_release(&graph);
    return carried;
}

// Inference is slow, and a loop is met again with other posts.
static Invariant remembered_invariant(Context *context, Term entry, Term command) {
    Map *known = CONTEXT_LOCAL(context, Map);
    uint64_t key = (uint64_t)entry->id << 32 | command->id;
    Invariant *invariant = map_get(known, key);
    if (!invariant) {
        invariant = ALLOCATED(context->subgoals->invariant(context, entry, command));
        map_put(known, key, invariant);
    }
    return *invariant;
}

Loop *loop_of(Context *context, PretermGoal goal) {
    Map *known = CONTEXT_LOCAL(context, Map);
    uint64_t key =
        hash_mix(hash_mix(hash_mix(hash_mix(0, goal.effort), goal.given->id), goal.command->id),
                 goal.post->id) |
        1;
    Loop *loop = map_get(known, key);
    if (loop) {
        loop->goal = goal;
        return loop;
    }
    loop = allocate(1, sizeof *loop);
    map_put(known, key, loop);
    *loop = (Loop){.context = context,
                   .goal = goal,
                   .command = goal.command,
                   .guard = goal.command->args[0],
                   .body = goal.command->args[1],
                   .post = goal.post,
                   .invariant = remembered_invariant(context, goal.given, goal.command),
                   .changing = assigned_variables(goal.command)};
    loop->inside = conjoined(loop->invariant.formula, loop->guard);
    Terms carried = carried_variables(loop);
    loop->carried = FILTERED(variable, carried, variable->sort != SORT_ARRAY);
    loop->carries_array = loop->carried.count < carried.count;
    return loop;
}

Loop *loop_restricted(const Loop *loop, Term formula) {
    PretermGoal goal = loop->goal;
    goal.given = conjoined(goal.given, formula);
    Loop *restricted = loop_of(loop->context, goal);
    restricted->nested = loop->nested;
    restricted->splits = loop->splits + 1;
    return restricted;
}

Loop *loop_with_invariant(Loop *loop, Invariant invariant) {
    Loop *twin = allocate(1, sizeof *twin);
    *twin = *loop;
    twin->invariant = invariant;
    twin->inside = conjoined(invariant.formula, loop->guard);
    twin->survey = NULL;
    twin->fixed = (Bindings){0};
    twin->assumptions = NO_TERMS;
    twin->attempts = (Map){0};
    return twin;
}

LoopAttempt *loop_attempt(Loop *loop, const char *topic, Term subject) {
    uint64_t key =
        hash_mix(hash_mix(0, subject->id), NAME_KEY(name_intern(topic, strlen(topic)))) | 1;
    if (!map_get(&loop->attempts, key))
        map_put(&loop->attempts, key, allocate(1, sizeof(LoopAttempt)));
    return map_get(&loop->attempts, key);
}

Term loop_auxiliary(Loop *loop, const char *stem, Sort sort) {
    LoopAttempt *made = loop_attempt(loop, stem, term_long(sort));
    if (!made->term)
        made->term = fresh_variable(&loop->context->source->scope, stem, sort);
    return made->term;
}

bool loop_is_unchanging(const Loop *loop, Term term) {
    return !(term->traits & READS_STATE) || !reads_any(term, loop->changing);
}

bool loop_is_carried(const Loop *loop, Term term) {
    return !SOME(variable, loop->changing,
                 !terms_contain(loop->carried, variable) && occurs(variable, term));
}

Terms divisors_in(const Loop *loop, Term term) {
    Terms inverses = subterms_of_kind(normalise(term), DIVIDE), divisors = {0};
    for (size_t i = 0; i < inverses.count; i++)
        if (!loop_is_unchanging(loop, inverses.items[i]))
            PUSH(divisors, inverses.items[i]->args[1]);
    return divisors;
}

Term loop_extended(const Loop *loop, Term inside) {
    return TERM(ITE, loop->guard, inside, loop->post);
}

static Term with_equations(const Loop *loop, Term term, bool changing_too) {
    Terms facts = conjuncts_of(normalise(loop->inside));
    EACH_VALUE(fact, facts)
        if (fact->kind == EQUAL && fact->args[0]->kind == VARIABLE &&
            (changing_too || loop_is_unchanging(loop, fact)))
            term = substitute_one(term, fact->args[0], fact->args[1]);
    release((void *)facts.items);
    for (size_t i = 0; i < loop->fixed.count; i++)
        term = substitute_one(term, loop->fixed.items[i].name, loop->fixed.items[i].value);
    return term;
}

Term loop_pinned(const Loop *loop, Term term) {
    return with_equations(loop, term, true);
}

Term loop_fixed(const Loop *loop, Term term) {
    return with_equations(loop, term, false);
}

void loop_assume(Loop *loop, Term formula) {
    formula = normalise(formula);
    if (formula->kind != TRUTH && formula->kind != FALSITY && loop_is_unchanging(loop, formula))
        terms_include(&loop->assumptions, formula);
}

bool is_symbolic_power(Term term) {
    return term->kind == POWER && term->args[0]->kind != NUMBER;
}

bool has_power(Term term) {
    return subterms_of_kind(normalise(term), POWER).count;
}
