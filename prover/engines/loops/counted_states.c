// A loop that has few states beside its counters. They are listed, and the gains to come from each
// solve a system of linear equations.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "engines/loops/counters.h"
#include "numeric/equations.h"
#include "semantics/run.h"
#include "solver/solver.h"

enum { FEWEST_STATES = 100, ROUND_BUDGET = 20000 };

typedef struct {
    Loop *loop;
    Terms keys;   // the variables that tell states apart
    Terms states; // each as equations for the keys
    LIST(Bindings) values;
    LIST(Distribution) moves; // for each state; none where the guard fails
} Listing;

static size_t number_of(Listing *listing, Bindings values) {
    Bindings own = bindings_for(listing->keys, values);
    Term state = equations_of(own);
    if (terms_include(&listing->states, state))
        PUSH(listing->values, own);
    size_t number = 0;
    while (listing->states.items[number] != state)
        number++;
    return number;
}

static Term listed(const Listing *listing) {
    return term_make(OR, listing->states.count, listing->states.items);
}

static bool explore(Listing *listing) {
    Loop *loop = listing->loop;
    size_t limit = (size_t)FEWEST_STATES << loop->goal.effort;
    for (const Bindings *entry;
         listing->states.count <= limit &&
         (entry =
              model_of(loop->context, TERM(AND, loop->goal.given, TERM(NOT, listed(listing)))));) {
        size_t before = listing->states.count;
        if (number_of(listing, *entry) < before)
            return false;
    }
    Term observed =
        TERM(EQUAL, term_make(ADD, listing->keys.count, listing->keys.items), term_long(0));
    for (size_t i = 0; i < listing->states.count && listing->states.count <= limit; i++) {
        WeightedState start = {term_long(1), listing->values.items[i]};
        RunOutcome round = {.unresolved = term_long(0), .lost = term_long(0)};
        if (value_of(NULL, loop->guard, start.values) == term_truth(true))
            round = run_command(
                (Experiment){loop->body, {0}, {&start, 1, 1}, observed, .budget = ROUND_BUDGET});
        if (!term_is_long(round.unresolved, 0) || !term_is_long(round.lost, 0))
            return false;
        EACH_VALUE(end, round.output)
            number_of(listing, end.values);
        PUSH(listing->moves, round.output);
    }
    return listing->states.count && listing->states.count <= limit;
}

// For each state, the sum of the reward over the rounds to come. None if that has no value.
static Terms totals(Listing *listing, Term reward) {
    size_t count = listing->states.count;
    Field *field = field_new(0);
    FractionRows rows = {0};
    for (size_t i = 0; i < count; i++) {
        Terms entries =
            TERMS_FOR(state, listing->states, term_long(state == listing->states.items[i]));
        EACH_VALUE(end, listing->moves.items[i]) {
            Term *entry = &entries.items[number_of(listing, end.values)];
            *entry = term_minus(*entry, end.weight);
        }
        PUSH(entries, listing->moves.items[i].count
                          ? value_of(NULL, reward, listing->values.items[i])
                          : term_long(0));
        if (!entries.items[count])
            return NO_TERMS;
        PUSH(rows, allocate(count + 1, sizeof(Fraction)));
        for (size_t j = 0; j <= count; j++)
            rows.items[i][j] = fraction_number(field, entries.items[j]);
    }
    const Fraction *solution = equations_solve(field, rows, count);
    Terms values = {0};
    for (size_t i = 0; solution && i < count; i++)
        PUSH(values, fraction_term(solution[i]));
    return values;
}

static Term by_state(const Listing *listing, Terms values, Term otherwise) {
    for (size_t i = values.count; i-- > 0;)
        if (listing->moves.items[i].count)
            otherwise = TERM(ITE, listing->states.items[i], values.items[i], otherwise);
    return otherwise;
}

// The rounds to come, times more than the bound will ever gain.
static Step lower_bound(Listing *listing, LoopProof proof, Terms gains) {
    Loop *loop = listing->loop;
    Terms times = totals(listing, term_long(1));
    if (!times.count)
        return NULL;
    Term margin =
        TERM(MULTIPLY, TERM(POWER, term_long(2), term_long(32)), JOINED(ADD, time, times, time),
             TERM(ADD, term_long(1), JOINED(ADD, gain, gains, TERM(ABS, gain))));
    Terms ranks =
        TERMS_FOR(time, times, normalise(TERM(MULTIPLY, time, TERM(ADD, loop->post, margin))));
    PretermGoal goal = {conjoined(proof.invariant, loop->guard),
                        loop->body,
                        by_state(listing, ranks, term_long(0)),
                        AT_MOST,
                        NULL,
                        loop->goal.effort};
    return pt_lower(loop->context, proof, loop->guard,
                    loop->context->subgoals->preterm(loop->context, goal));
}

Step by_counted_states(Loop *loop) {
    Context *context = loop->context;
    CountedLoop counted = counted_loop(loop);
    if (!counted.course || !counted.course->carried.count || loop->nested ||
        loop->command->traits & (READS_PARAMETER | READS_AUXILIARY | HAS_ARRAY | HAS_FUNCTION) ||
        counted.gain->traits & (READS_PARAMETER | READS_AUXILIARY))
        return NULL;
    Listing listing = {loop, .keys = terms_copy(counted.course->carried)};
    EACH_VALUE(variable, state_variables(loop->command))
        if (loop_is_unchanging(loop, variable))
            PUSH(listing.keys, variable);
    Terms gains = explore(&listing) ? totals(&listing, counted.gain) : NO_TERMS;
    if (!gains.count || SOME(gain, gains, mpq_sgn(gain->number) < 0))
        return NULL;
    Term invariant = conjoined(loop->invariant.formula, listed(&listing));
    Step keeps = context->subgoals->triple(
        context, (Triple){conjoined(invariant, loop->guard), loop->body, invariant}, 0);
    if (!keeps || !solver_prove(context, loop->goal.given, invariant))
        return NULL;
    Loop *known = listing.loop = loop_with_invariant(loop, (Invariant){invariant, keeps});
    Term bound = TERM(ADD, loop->post, by_state(&listing, gains, term_long(0)));
    LoopProof proof = {loop->command, loop->post,
                       invariant,     bound,
                       keeps,         .round = certify_round(known, loop->guard, bound, EQUAL),
                       .effort = 1};
    Step upper = pt_upper(context, proof);
    Step exact = upper ? pt_both(context, upper, lower_bound(&listing, proof, gains)) : NULL;
    return exact ? exact : upper;
}
