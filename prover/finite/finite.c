// Chooses between exact and rounded values, and between closed and open tables.
#include "finite/finite.h"

#include "algebra/normal.h"
#include "finite/derive.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum {
    FIRST_SEARCH = 20000,    // the work of the first open table; each next one gets four times more
    CHEAP_EXACT = 300000,    // exact values are preferred up to this work
    FIRST_BITS = 48,         // of precision, beyond the size of the bound that is wanted
    CLOSE_BITS = 30,         // bounds that agree in this many bits are worth reporting
    MAX_DISPLAYED_PIECES = 8 // of a bound, if a constant would do
};

// All that is known of one command with one post.
typedef struct {
    Chain *chain;
    ChainState state;
    size_t explored; // the work allowed so far
    Groups *layout;
    Order order;
    Values exact, ranks;
    Term *exact_roots;
    size_t exact_tried; // the most work with which they were not found
    Step exact_step;
} Study;

static Study *study_of(Context *context, PretermGoal goal) {
    static const char owner;
    Map *studies = context_memory(context, &owner, sizeof *studies);
    uint64_t key = (uint64_t)TERM(AND, goal.given, TERM(EQUAL, goal.post, term_bound(0)))->id
                       << 32 |
                   goal.command->id;
    Study *study = map_get(studies, key);
    if (!study) {
        study = allocate(1, sizeof *study);
        study->chain = chain_new(context, goal.given, goal.command, goal.post);
        study->state = CHAIN_TOO_BIG;
        map_put(studies, key, study);
    }
    return study;
}

// Until `work` has been allowed in all.
static void explore(Context *context, Study *study, size_t work) {
    if (study->state == CHAIN_CLOSED || study->state == CHAIN_FAILED || work <= study->explored)
        return;
    Budget budget = {work - study->explored};
    study->explored = work;
    layout_release(study->chain, study->layout);
    study->layout = NULL;
    order_clear(&study->order);
    study->state = chain_explore(study->chain, context, 0, &budget);
}

static bool prepare(Study *study) {
    if (study->state != CHAIN_CLOSED && study->state != CHAIN_OPEN)
        return false;
    if (!study->layout && (study->layout = layout_of(study->chain)))
        study->order = order_of(study->chain);
    return study->layout;
}

static Term highest_outcome(const Chain *chain) {
    Term highest = term_long(1);
    for (size_t i = 0; i < chain->outcomes.count; i++)
        highest = TERM(MAX, highest, chain->outcomes.items[i]);
    Term below = TERM(NEGATE, term_mpz(mpq_numref(highest->number)));
    return TERM(NEGATE, TERM(DIV, below, term_mpz(mpq_denref(highest->number))));
}

static Term *root_values(const Chain *chain, const Values *values, Term scale) {
    Term *roots = allocate(chain->roots.count + 1, sizeof(Term));
    for (size_t i = 0; i < chain->roots.count; i++) {
        uint32_t root = chain->roots.items[i];
        roots[i] = TERM(DIVIDE, term_mpz(values->numerators[root]),
                        scale ? scale : term_mpz(values->denominators[root]));
    }
    return roots;
}

static bool solve_exactly(Study *study, size_t work) {
    if (study->exact_roots || study->state != CHAIN_CLOSED || work <= study->exact_tried)
        return study->exact_roots;
    study->exact_tried = work;
    Budget budget = {work};
    if (!prepare(study) || !values_exact(&study->exact, study->chain, &study->order, &budget))
        return false;
    budget.left = work;
    if (values_rank(&study->ranks, study->chain, &study->order,
                    mpq_numref(highest_outcome(study->chain)->number), &budget))
        study->exact_roots = root_values(study->chain, &study->exact, NULL);
    else
        values_clear(&study->exact);
    return study->exact_roots;
}

// The bound that is wanted in each start state, or NULL.
static Term *wanted_values(const Chain *chain, Term wanted) {
    if (!wanted || wanted->traits & (HAS_FUNCTION | HAS_QUANTIFIER | READS_MEASURE | HAS_PRETERM))
        return NULL;
    Terms read = variables_of(wanted, READS_STATE | READS_PARAMETER | READS_AUXILIARY);
    Term all = term_make(ADD, chain->start.variables.count, chain->start.variables.items);
    for (size_t i = 0; i < read.count; i++)
        if (!occurs(read.items[i], all))
            return NULL;
    Term *values = allocate(chain->roots.count + 1, sizeof(Term));
    for (uint32_t i = 0; i < chain->roots.count; i++) {
        values[i] =
            wanted->kind == NUMBER
                ? wanted
                : value_of(NULL, wanted, start_bindings(&chain->start, &chain->flow->machine, i));
        if (!values[i])
            return NULL;
    }
    return values;
}

static size_t count_related(const Chain *chain, const Term *a, Kind relation, const Term *b) {
    size_t count = 0;
    for (size_t i = 0; b && i < chain->roots.count; i++)
        count += TERM(relation, a[i], b[i])->kind == TRUTH;
    return count;
}

static Term extreme(const Chain *chain, const Term *values, Kind kind) {
    Term found = chain->roots.count ? values[0] : term_long(0);
    for (size_t i = 1; i < chain->roots.count; i++)
        found = TERM(kind, found, values[i]);
    return found;
}

// The values themselves, unless they make a long term and a short one is good enough.
static Step conclude(Context *context, PretermGoal goal, Solution solution, const Term *values) {
    const Chain *chain = solution.chain;
    Kind relation = solution.precision.relation;
    Term bound = start_piecewise(&chain->start, &chain->flow->machine, values);
    Term *wanted = bound->kind == NUMBER ? NULL : wanted_values(chain, goal.wanted);
    if (wanted && count_related(chain, values, relation, wanted) == chain->roots.count &&
        relation == EQUAL) {
        bound = goal.wanted;
    } else if (wanted &&
               count_related(chain, values, goal.relation, wanted) == chain->roots.count &&
               (goal.wanted->kind == NUMBER || bound->size > 5 * MAX_DISPLAYED_PIECES)) {
        relation = goal.relation;
        bound = goal.wanted->kind == NUMBER
                    ? extreme(chain, values, relation == AT_MOST ? MAX : MIN)
                    : goal.wanted;
    }
    return derive_preterm(context, solution, goal.command, relation, bound);
}

static Step conclude_exactly(Context *context, PretermGoal goal, Study *study) {
    if (study->exact_step)
        return study->exact_step;
    Precision precision = {EQUAL, NULL, highest_outcome(study->chain)};
    Solution solution = {study->chain, study->layout, true,
                         precision,    &study->exact, &study->ranks};
    Step step = conclude(context, goal, solution, study->exact_roots);
    if (step && step->claim.relation == EQUAL)
        study->exact_step = step;
    return step;
}

// Both bounds at one precision. Only the column that the goal asks for is kept.
typedef struct {
    Precision precision;
    Values column;
    Term *own, *opposite; // at the roots; `opposite` is optional
} Estimate;

typedef enum {
    OUTLOOK_NONE,    // no estimate
    OUTLOOK_VAGUE,   // the bounds are far apart
    OUTLOOK_CLOSE,   // they are close, but do not decide
    OUTLOOK_DECIDED, // what is wanted is met, or cannot be
} Outlook;

static long binary_exponent(Term number) {
    return (long)mpz_sizeinbase(mpq_numref(number->number), 2) -
           (long)mpz_sizeinbase(mpq_denref(number->number), 2);
}

// An integer that bounds the post in every state, as an open table needs for an upper bound.
static Term post_limit(Context *context, const Chain *chain) {
    Term post = chain->flow->end->command;
    Term limit = highest_outcome(chain);
    return term_is_indicator(post) ||
                   solver_prove(context, term_truth(true), TERM(AT_MOST, post, limit))
               ? limit
               : NULL;
}

static bool are_close(const Chain *chain, const Term *a, const Term *b) {
    for (size_t i = 0; i < chain->roots.count; i++) {
        Term gap = term_minus(a[i], b[i]);
        if (mpq_sgn(gap->number) &&
            binary_exponent(gap) + CLOSE_BITS > binary_exponent(TERM(MAX, a[i], b[i])))
            return false;
    }
    return true;
}

static Outlook estimate_at(Context *context, PretermGoal goal, Study *study, long bits,
                           Estimate *estimate) {
    const Chain *chain = study->chain;
    bool closed = study->state == CHAIN_CLOSED;
    bool upwards = goal.relation == AT_MOST;
    Term limit = closed ? highest_outcome(chain) : post_limit(context, chain);
    Precision precision = {goal.relation, TERM(POWER, term_long(2), term_long(bits)),
                           limit ? limit : highest_outcome(chain)};
    Budget budget = {2 * work_at(goal.effort)};
    Values column;
    if ((upwards && !limit) || !values_rounded(&column, chain, &study->order, precision, &budget))
        return OUTLOOK_NONE;
    values_clear(&estimate->column);
    *estimate = (Estimate){precision, column, root_values(chain, &column, precision.scale), NULL};
    Term *wanted = wanted_values(chain, goal.wanted);
    Kind better = upwards ? LESS : GREATER;
    if (wanted && count_related(chain, estimate->own, better, wanted) == chain->roots.count)
        return OUTLOOK_DECIDED;
    precision.relation = upwards ? AT_LEAST : AT_MOST;
    if (!limit || !values_rounded(&column, chain, &study->order, precision, &budget))
        return OUTLOOK_VAGUE;
    estimate->opposite = root_values(chain, &column, precision.scale);
    values_clear(&column);
    bool close = are_close(chain, estimate->own, estimate->opposite);
    if (wanted ? count_related(chain, wanted, better, estimate->opposite) > 0 : close && closed)
        return OUTLOOK_DECIDED;
    return close ? OUTLOOK_CLOSE : OUTLOOK_VAGUE;
}

static long first_bits(const Chain *chain, PretermGoal goal) {
    Term *wanted = wanted_values(chain, goal.wanted);
    Term least = wanted ? extreme(chain, wanted, MIN) : term_long(1);
    long exponent = mpq_sgn(least->number) > 0 ? binary_exponent(least) : 0;
    return FIRST_BITS + (exponent < 0 && exponent > -100000 ? -exponent : 0);
}

static Outlook estimate_closed(Context *context, PretermGoal goal, Study *study,
                               Estimate *estimate) {
    Outlook best = OUTLOOK_NONE;
    long bits = first_bits(study->chain, goal);
    for (int tries = 0; tries < 3 && best != OUTLOOK_DECIDED; tries++) {
        Outlook outlook =
            estimate_at(context, goal, study, bits + (tries ? 16L << 3 * tries : 0), estimate);
        if (outlook == OUTLOOK_NONE)
            break;
        best = outlook;
    }
    return best;
}

// Precision and the table grow together, since either may be what keeps the bounds apart.
static Outlook estimate_open(Context *context, PretermGoal goal, Study *study, Estimate *estimate) {
    size_t most = work_at(goal.effort) / 2;
    Outlook outlook = OUTLOOK_NONE;
    for (size_t work = FIRST_SEARCH, round = 0; outlook != OUTLOOK_DECIDED; work *= 4, round++) {
        work = work < study->explored ? study->explored : work < most ? work : most;
        explore(context, study, work);
        if (study->state == CHAIN_CLOSED || study->state == CHAIN_FAILED)
            return OUTLOOK_NONE;
        outlook =
            prepare(study)
                ? estimate_at(context, goal, study,
                              first_bits(study->chain, goal) + 64 * (long)(round + goal.effort + 1),
                              estimate)
                : OUTLOOK_NONE;
        if (work >= most || (outlook == OUTLOOK_CLOSE && !goal.wanted))
            break;
    }
    return outlook;
}

static void remark_on(Context *context, const Study *study, const Estimate *estimate) {
    const Chain *chain = study->chain;
    const Statement *largest = NULL;
    for (size_t i = 0; i < chain->flow->statements.count; i++)
        if (chain->flow->statements.items[i]->kind == WHILE &&
            (!largest || chain->places[i].rows.count > chain->places[largest->number].rows.count))
            largest = chain->flow->statements.items[i];
    if (!largest || !chain->places[largest->number].rows.count || study->state == CHAIN_FAILED)
        return;
    Text text = {0};
    text_format(&text,
                study->state == CHAIN_CLOSED
                    ? "this loop reaches %u states, too many to solve exactly"
                    : "this loop reaches more than %u states",
                chain->places[largest->number].rows.count);
    if (estimate->opposite && chain->roots.count) {
        bool upwards = estimate->precision.relation == AT_MOST;
        text_format(
            &text, "; by a table of them, the value lies between about %.12g and %.12g",
            mpq_get_d(extreme(chain, upwards ? estimate->opposite : estimate->own, MIN)->number),
            mpq_get_d(extreme(chain, upwards ? estimate->own : estimate->opposite, MAX)->number));
    }
    context_remark(context, REMARK_NOTE, context_place(context, largest->command), "%s",
                   text.bytes);
}

static Step find_step(Context *context, PretermGoal goal, Study *study, Estimate *estimate) {
    size_t work = work_at(goal.effort);
    Outlook outlook = OUTLOOK_NONE;
    if (goal.relation != EQUAL && study->state != CHAIN_CLOSED && study->chain->flow->loops)
        outlook = estimate_open(context, goal, study, estimate);
    if (outlook != OUTLOOK_DECIDED && (outlook != OUTLOOK_CLOSE || goal.wanted)) {
        if (study->explored < work && study->state != CHAIN_CLOSED)
            outlook = OUTLOOK_NONE;
        explore(context, study, work);
    }
    if (study->state == CHAIN_CLOSED) {
        bool may_round = goal.relation != EQUAL && study->chain->flow->loops;
        if (solve_exactly(study, may_round ? CHEAP_EXACT : 2 * work))
            return conclude_exactly(context, goal, study);
        outlook = may_round && prepare(study) ? estimate_closed(context, goal, study, estimate)
                                              : OUTLOOK_NONE;
        if (outlook != OUTLOOK_DECIDED && solve_exactly(study, 2 * work))
            return conclude_exactly(context, goal, study);
    }
    if (outlook < OUTLOOK_CLOSE)
        return NULL;
    Solution solution = {study->chain,        study->layout,     study->state == CHAIN_CLOSED,
                         estimate->precision, &estimate->column, NULL};
    return conclude(context, goal, solution, estimate->own);
}

static bool is_computable(Term term) {
    return !(term->traits &
             (HAS_FUNCTION | HAS_QUANTIFIER | READS_MEASURE | HAS_PRETERM | HAS_HOLE));
}

Step finite_preterm(Context *context, PretermGoal goal) {
    if (!is_computable(goal.post))
        return NULL;
    Study *study = study_of(context, goal);
    Estimate estimate = {0};
    Step step = find_step(context, goal, study, &estimate);
    if (goal.effort && (!step || study->state != CHAIN_CLOSED))
        remark_on(context, study, &estimate);
    values_clear(&estimate.column);
    return step;
}
