// Expected values without proofs, which is far cheaper when many are needed for one guess.
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/cells.h"
#include "engines/loops/counters.h"
#include "program/commands.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

enum { MAX_LISTED_VALUES = 32, MAX_SIZE = 200000 };

static Term expected(Context *context, Term given, Term command, Term post);

static bool may_lose_runs(Term command) {
    return command->kind == UNIFORM || weights_condition(command)->kind != TRUTH;
}

static bool needs_hypothesis(Term command) {
    return command->traits & HAS_LOOP || subterms_where(command, may_lose_runs).count;
}

static Term after(Context *context, Term given, Term command) {
    Map *known = CONTEXT_LOCAL(context, Map);
    uint64_t key = (uint64_t)given->id << 32 | command->id;
    if (!map_get(known, key))
        map_put(known, key, context->subgoals->forward(context, given, command)->claim.post);
    return map_get(known, key);
}

static Term expected_uniform(Context *context, Term given, Term command, Term post) {
    Term variable = command->args[0], low = command->args[1];
    Term last = normalise(term_minus(command->args[2], low));
    if (last->kind != NUMBER || mpq_cmp_si(last->number, MAX_LISTED_VALUES, 1) >= 0 ||
        mpq_sgn(last->number) < 0) {
        Term mean = sums_simplify(context, given, normalise(atomic_pt(command, post))).term;
        // Only a sum over a function parameter has no better form.
        return mean->traits & HAS_SUM && !(mean->traits & HAS_FUNCTION) ? NULL : mean;
    }
    long count = mpz_get_si(mpq_numref(last->number)) + 1;
    Terms values = {0};
    for (long i = 0; i < count; i++)
        PUSH(values, substitute_one(post, variable, TERM(ADD, low, term_long(i))));
    return TERM(DIVIDE, term_collect(ADD, &values), term_long(count));
}

Term loop_guess(Loop *loop) {
    if (loop->carries_array)
        return NULL;
    LoopAttempt *guess = loop_attempt(loop, "guess", loop->post);
    if (!guess->made)
        *guess = (LoopAttempt){true, .term = loop->carried.count ? closed_form_guess(loop)
                                                                 : geometric_guess(loop)};
    return guess->term;
}

static Term expected_loop(Context *context, Term given, Term command, Term post) {
    Loop *loop = loop_of(context, (PretermGoal){given, command, post, EQUAL, NULL, 0});
    CellView view = view_cells(loop);
    Term inside = view.scalar ? NULL : counter_guess(loop);
    inside = inside ? inside : loop_guess(view.scalar ? view.scalar : loop);
    inside = inside ? substitute_all(inside, view.variables, view.cells) : NULL;
    return inside ? loop_extended(loop, inside) : NULL;
}

static Term expected_branch(Context *context, Term given, Term command, Term post) {
    Term guard = command->args[0];
    Term yes = expected(context, conjoined(given, guard), command->args[1], post);
    Term no = expected(context, conjoined(given, TERM(NOT, guard)), command->args[2], post);
    return yes && no ? TERM(ITE, guard, yes, no) : NULL;
}

static Term expected(Context *context, Term given, Term command, Term post) {
    if (!post || term_is_long(post, 0))
        return post;
    Term mean = NULL;
    switch (command->kind) {
    case SEQUENCE:
        mean = needs_hypothesis(command->args[1]) ? after(context, given, command->args[0])
                                                  : term_truth(true);
        return expected(context, given, command->args[0],
                        expected(context, mean, command->args[1], post));
    case IF: mean = expected_branch(context, given, command, post); break;
    case WHILE: mean = expected_loop(context, given, command, post); break;
    case UNIFORM: mean = expected_uniform(context, given, command, post); break;
    case SKIP:
    case ASSIGN:
    case SAMPLE: mean = atomic_pt_where(context, given, command, post); break;
    case ANY_EXPRESSION: break;
    }
    return mean && mean->size < MAX_SIZE ? normalise(mean) : NULL;
}

Term loop_after_round(Loop *loop, Term post) {
    Term mean = expected(loop->context, loop->inside, loop->body, normalise(post));
    return mean ? normalise(loop_pinned(loop, mean)) : NULL;
}
