// Writes out a loop that ends, or settles the post, within a few rounds, whatever else its state
// holds.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/loops/certify.h"
#include "engines/loops/survey.h"
#include "semantics/trace.h"
#include "solver/solver.h"
#include "tactics/pruning.h"
#include "tactics/rules.h"

enum { FEW_ROUNDS = 24, COMMANDS_A_ROUND = 400, ROUNDS_A_CELL = 3 };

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
        Tracer tracer = {choose_end, count_round, &count,
                         .budget = {limit * COMMANDS_A_ROUND, WORK_RUNS}};
        Bindings values = bindings_joined(*start.model, (Bindings){0});
        if (trace_command(&tracer, loop->command, &values) == TRACE_CUT || count.rounds > limit + 1)
            return false;
    }
    return true;
}

// Whether the post compares a changing variable with a small literal, and so may soon be settled.
static bool may_settle(Loop *loop, size_t limit) {
    Terms comparisons = comparisons_in(loop, loop->post);
    for (size_t i = 0; i < comparisons.count; i++) {
        Term left = comparisons.items[i]->args[0];
        bool linear = cuts_of(loop, comparisons.items[i]).count;
        if (!(left->traits & READS_PARAMETER) &&
            mpz_cmpabs_ui(mpq_numref(comparisons.items[i]->args[1]->number),
                          linear ? limit : limit * limit) <= 0)
            return true;
    }
    return false;
}

static Loop *rest_from(const Loop *loop, Term known) {
    PretermGoal goal = loop->goal;
    goal.given = known;
    Loop *rest = loop_of(loop->context, goal);
    rest->nested = loop->nested;
    return rest;
}

// The rest of the loop, if it no longer writes the cells that the post reads.
static Step idle_rest(Loop *loop, Term known) {
    Loop *rest = rest_from(loop, known);
    Term later = loop_after_round(rest, loop->post);
    bool idle = later && surely(loop->context, rest->inside, TERM(EQUAL, later, loop->post));
    return idle ? certify_whole(rest, loop->post, EQUAL) : NULL;
}

// A loop may be done with the first few cells after as many rounds.
static size_t rounds_for_cells(const Loop *loop) {
    size_t rounds = 0;
    EACH_VALUE(cell, loop->post->traits & HAS_ARRAY ? subterms_of_kind(loop->post, CELL) : NO_TERMS)
        rounds += loop_is_unchanging(loop, cell) ? 0 : ROUNDS_A_CELL;
    return rounds;
}

// The rest of the loop, if the post has become 0 or 1 for good.
static Step settled_rest(Loop *loop, Term known) {
    for (long value = 0; value <= 1; value++) {
        Term settled = TERM(EQUAL, loop->post, term_long(value));
        if (!surely(loop->context, known, settled))
            continue;
        Loop *rest = rest_from(loop, known);
        if (surely(loop->context, rest->invariant.formula, settled))
            return certify_exact(rest, term_long(value));
    }
    return NULL;
}

// For each round the triple {known and B} C {known next}, until the guard fails or `rest` is found.
// False if neither happens.
static bool follow_rounds(Loop *loop, size_t limit, Steps *reaches, Step *rest) {
    Term known = loop->goal.given;
    bool settles = may_settle(loop, limit);
    size_t for_cells = rounds_for_cells(loop);
    if ((!settles || for_cells) && !seems_short(loop, limit)) {
        if (!for_cells)
            return false;
        limit = for_cells < limit ? for_cells : limit;
    }
    while (possible(loop->context, conjoined(known, loop->guard))) {
        if (settles && reaches->count && (*rest = settled_rest(loop, known)))
            return true;
        if (reaches->count && reaches->count <= for_cells && (*rest = idle_rest(loop, known)))
            return true;
        if (reaches->count == limit)
            return false;
        PUSH(*reaches, loop->context->subgoals->forward(loop->context,
                                                        conjoined(known, loop->guard), loop->body));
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
    return rule_unfold(loop->command, pt_branch(context, known, once, again, stop, bound));
}

static Step unfold(Loop *loop) {
    Context *context = loop->context;
    Steps reaches = {0};
    Step rest = NULL;
    if (!follow_rounds(loop, (size_t)FEW_ROUNDS << 2 * loop->goal.effort, &reaches, &rest))
        return NULL;
    for (size_t i = reaches.count + !rest; i-- > 0;) {
        Term known = i ? reaches.items[i - 1]->claim.post : loop->goal.given;
        Step again = NULL;
        if (rest) {
            PretermGoal round = {conjoined(known, loop->guard), loop->body, rest->claim.bound,
                                 loop->goal.relation,           NULL,       loop->goal.effort};
            if (!(again = pt_sequence(context, context->subgoals->preterm(context, round), rest,
                                      reaches.items[i])))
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

Step by_unfolding(Loop *loop) {
    LoopAttempt *attempt = loop_attempt(
        loop, "unfolding", term_long(loop->body->traits & HAS_LOOP ? loop->goal.relation : 0));
    if (!attempt->made)
        *attempt = (LoopAttempt){true, .step = unfold(loop)};
    return attempt->step;
}
