// Writes out a loop that ends within a few rounds, whatever else its state holds.
#include "algebra/normal.h"
#include "loops/formulas.h"
#include "loops/loop.h"
#include "proof/rules.h"
#include "semantics/trace.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum { FEW_ROUNDS = 24, COMMANDS_A_ROUND = 400 };

typedef struct {
    Term loop;
    size_t rounds;
    bool high;
} Count;

static Term choose_end(Tracer *tracer, Term sampling, Term low, Term high) {
    (void)sampling;
    return ((Count *)tracer->data)->high ? high : low;
}

static void count_round(Tracer *tracer, Term loop, Bindings values) {
    (void)values;
    Count *count = tracer->data;
    count->rounds += loop == count->loop;
}

// Two runs show at little cost that most loops are too long.
static bool seems_short(const Loop *loop, size_t limit) {
    Answer start = solver_decide(loop->context, (Question){conjoined(loop->goal.given, loop->guard),
                                                           term_truth(false), .effort = 0});
    for (int high = 0; start.model && high < 2; high++) {
        Count count = {loop->command, .high = high};
        Tracer tracer = {choose_end, count_round, &count, .budget = limit * COMMANDS_A_ROUND};
        Bindings values = bindings_joined(*start.model, (Bindings){0});
        if (trace_command(&tracer, loop->command, &values) == TRACE_CUT || count.rounds > limit + 1)
            return false;
    }
    return true;
}

// For each round the triple {known and B} C {known next}. False if the guard may hold after all.
static bool follow_rounds(const Loop *loop, size_t limit, Steps *reaches) {
    Term known = loop->goal.given;
    while (possible(loop->context, conjoined(known, loop->guard))) {
        if (reaches->count == limit)
            return false;
        PUSH(*reaches, hoare_forward(loop->context, conjoined(known, loop->guard), loop->body));
        Term next = reaches->items[reaches->count - 1]->claim.post;
        if (next == known || surely(loop->context, known, next))
            return false;
        known = next;
    }
    return true;
}

// `again` is about `C; loop` where the guard holds, or NULL if it cannot.
static Step unfolded(const Loop *loop, Term known, Step again) {
    Context *context = loop->context;
    Term skip = term_make(SKIP, 0, NULL), repeat = TERM(SEQUENCE, loop->body, loop->command);
    Term once = TERM(IF, loop->guard, repeat, skip), inside = conjoined(known, loop->guard);
    Step stop = pt_atomic(context, term_truth(true), skip, loop->post, NULL, NO_STEPS);
    Term bound = NULL;
    if (!again) {
        bound = stop->claim.bound;
        again = pt_vacuous(context, inside, repeat, loop->post, EQUAL, bound);
    } else if (surely(context, known, loop->guard))
        bound = again->claim.bound;
    return pt_unfold(loop->command, pt_branch(context, known, once, again, stop, bound));
}

Step by_unfolding(Loop *loop) {
    Context *context = loop->context;
    size_t limit = (size_t)FEW_ROUNDS << 2 * loop->goal.effort;
    Steps reaches = {0};
    if (!seems_short(loop, limit) || !follow_rounds(loop, limit, &reaches))
        return NULL;
    Step rest = NULL;
    for (size_t i = reaches.count + 1; i-- > 0;) {
        Term known = i ? reaches.items[i - 1]->claim.post : loop->goal.given;
        Step again = NULL;
        if (rest) {
            PretermGoal round = {conjoined(known, loop->guard), loop->body, rest->claim.bound,
                                 loop->goal.relation,           NULL,       loop->goal.effort};
            if (!(again =
                      pt_sequence(context, preterm_find(context, round), rest, reaches.items[i])))
                return NULL;
        }
        if (!(rest = unfolded(loop, known, again)))
            return NULL;
        // Putting in the values that are known keeps the bound small.
        Term simple = simplified_under(context, known, with_known_values(known, rest->claim.bound));
        Step small = pt_rewrite(context, rest, known, rest->claim.relation, simple, NO_STEPS);
        rest = small ? small : rest;
    }
    return rest;
}
