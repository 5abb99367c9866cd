#include "engines/tables/study.h"

#include "algebra/normal.h"
#include "engines/tables/binders.h"
#include "engines/tables/schedule.h"
#include "semantics/value.h"

#include <math.h>

enum {
    MAX_PROMISING_STATES = 20000000,
    FEW_ROUNDS = 40,
    MANY_STARTS = 256,
    MAX_MODEST_LIMIT = 20000, // beyond it, a closed form is worth trying first
};

Study *study_of(Context *context, unsigned kind, Term given, Term command, Term post) {
    typedef Map Studies[STUDY_KINDS];
    Map *studies = *CONTEXT_LOCAL(context, Studies) + kind;
    // A term that holds both numbers the pair, and the bound variable keeps it from being folded.
    Term pair = TERM(ITE, given, post, term_bound(0));
    uint64_t key = (uint64_t)pair->id << 32 | command->id;
    Study *study = map_get(studies, key);
    if (!study) {
        study = ALLOCATED(
            (Study){.chain = chain_new(context, given, command, post), .state = CHAIN_TOO_BIG});
        study->chain->stops_at_hit = kind & STUDY_TRIPLE;
        study->chain->allows_negatives = kind & STUDY_RANGE;
        if (kind & STUDY_FOLDED && !chain_fold(study->chain, &context->source->scope))
            study->state = CHAIN_FAILED;
        map_put(studies, key, study);
    }
    return study;
}

void study_explore(Context *context, Study *study, size_t work, double threshold) {
    if (study->state == CHAIN_CLOSED || study->state == CHAIN_FAILED || work <= study->explored)
        return;
    Budget budget = {work - study->explored, WORK_TABLES};
    layout_release(study->chain, study->layout);
    study->layout = NULL;
    order_clear(&study->order);
    study->state = chain_explore(study->chain, context, threshold, &budget);

    study->explored = study->state == CHAIN_TOO_BIG ? work : work - budget.left;
}

bool study_is_small(Context *context, Study *study) {
    study_explore(context, study, work_at(0) / 8, 0);
    return study->state == CHAIN_CLOSED && study->explored <= work_at(0) / 8;
}

static Term visit_literal(Term term, void *context) {
    double *largest = context;
    if (term->kind == NUMBER)
        *largest = mpz_sizeinbase(mpq_numref(term->number), 2) > 200
                       ? INFINITY
                       : fmax(*largest, fabs(mpq_get_d(term->number)));
    return NULL;
}

// The largest number that could end a loop.
static double largest_limit(const Chain *chain) {
    double largest = 2;
    EACH_VALUE(statement, chain->flow->statements)
        if (statement->matters && statement->kind != SAMPLE && statement->kind != NUMBER)
            term_walk(statement->command
                          ->args[statement->branches[0] ? 0 : statement->command->count - 1],
                      visit_literal, &largest);
    const Rows *starts = &chain->start.states;
    for (size_t i = 0; i < starts->count * starts->width; i++)
        largest = fmax(largest, fabs((double)starts->words[i]));
    return largest;
}

static double widest_range(const Rows *rows) {
    double widest = 2;
    for (size_t key = 0; key < rows->width; key++) {
        Word low = WORD_LIMIT;
        Word high = -WORD_LIMIT;
        for (uint32_t row = 0; row < rows->count; row++) {
            Word word = rows_at(rows, row)[key];
            low = word < low && !word_is_unset(word) ? word : low;
            high = word > high ? word : high;
        }
        widest = fmax(widest, (double)high - (double)low);
    }
    return widest;
}

// A variable that grows for ever soon leaves the program's numbers behind. If none has, the states
// are taken to grow with the ranges as they have so far.
bool study_is_promising(const Study *study, unsigned effort) {
    const Chain *chain = study->chain;
    if (study->state == CHAIN_CLOSED)
        return true;
    if (study->state == CHAIN_FAILED || !chain->started || chain->blocked || !chain->flow->loops)
        return false;
    // A calculation need not repeat itself for each value of a parameter.
    Term listed = term_make(ADD, chain->start.variables.count, chain->start.variables.items);
    if (!effort && listed->traits & READS_PARAMETER && chain->roots.count > MANY_STARTS &&
        study->explored >= MODEST_SEARCH / 2)
        return false;
    // Each cell that is found later multiplies the states, so those so far say little.
    if (!effort && chain->flow->machine.cells.count && study->explored >= work_at(0))
        return false;
    double limit = largest_limit(chain);
    // Few rounds with wide values, such as sets of bits, are worth a modest search.
    if (study->explored < MODEST_SEARCH && (double)chain->rounds <= fmin(limit + 2, FEW_ROUNDS))
        return true;
    for (size_t i = 0; i < chain->flow->statements.count; i++) {
        const Rows *rows = &chain->places[i].rows;
        // Samplings count too if the search has not got through one round.
        if ((chain->flow->statements.items[i]->kind != WHILE && study->state == CHAIN_OPEN) || !i ||
            rows->count < 2)
            continue;
        double range = widest_range(rows);
        double dimensions = fmin(log(rows->count) / log(range), (double)rows->width);
        if (!effort && 2 * range < limit && limit > MAX_MODEST_LIMIT)
            return false;
        if (range > 8 * limit ||
            (2 * range < limit && pow(limit, dimensions) > MAX_PROMISING_STATES))
            return false;
    }
    return true;
}

// A search whose front is thin has got through many rounds without the states multiplying.
static bool has_thin_front(const Chain *chain) {
    return 16 * (chain->queue.count - chain->queue_start) < chain->nodes.count;
}

void study_finish(Context *context, Study *study, unsigned effort) {
    size_t work = work_at(0) / 8;
    study_explore(context, study, work, 0);
    while (study->state != CHAIN_CLOSED && study_is_promising(study, effort)) {
        size_t most =
            work_at(effort + (study->state == CHAIN_OPEN && has_thin_front(study->chain) ? 2 : 1));
        if (work >= most)
            return;
        work = work < MODEST_SEARCH ? 8 * work : 2 * work < most ? 2 * work : most;
        study_explore(context, study, work, 0);
    }
}

bool study_prepare(Study *study) {
    if (study->state != CHAIN_CLOSED && study->state != CHAIN_OPEN)
        return false;
    if (study->layout)
        return true;
    study->layout = layout_of(study->chain);
    if (!study->layout)
        return false;
    study->order = order_of(study->chain);
    schedule_rows(study->chain, study->layout, &study->order);
    return true;
}

bool study_solve_exactly(Study *study, size_t work) {
    if (study->exact_roots || study->state != CHAIN_CLOSED || work <= study->exact_tried)
        return study->exact_roots;
    study->exact_tried = work;
    Budget budget = {work, WORK_TABLES};
    if (study->chain->edges.count > work / 4 || !study_prepare(study) ||
        !values_exact(&study->exact, study->chain, &study->order, &budget))
        return false;
    budget.left = work;
    if (values_rank(&study->ranks, study->chain, &study->order,
                    mpq_numref(highest_outcome(study->chain)->number), &budget))
        study->exact_roots = root_values(study->chain, &study->exact, NULL);
    else
        values_clear(&study->exact);
    return study->exact_roots;
}

Term highest_outcome(const Chain *chain) {
    Term highest = term_long(1);
    for (size_t i = 0; i < chain->outcomes.count; i++)
        highest = TERM(MAX, highest, chain->outcomes.items[i]);
    Term below = TERM(NEGATE, term_mpz(mpq_numref(highest->number)));
    return TERM(NEGATE, TERM(DIV, below, term_mpz(mpq_denref(highest->number))));
}

Term *root_values(const Chain *chain, const Values *values, Term scale) {
    Term *roots = allocate(chain->roots.count + 1, sizeof(Term));
    for (size_t i = 0; i < chain->roots.count; i++) {
        uint32_t root = chain->roots.items[i];
        roots[i] = TERM(DIVIDE, term_mpz(values->numerators[root]),
                        scale ? scale : term_mpz(values->denominators[root]));
    }
    return roots;
}

Term *wanted_values(const Chain *chain, Term wanted) {
    if (!wanted || !is_computable(wanted))
        return NULL;
    Terms read = variables_of(wanted, ANY_VARIABLE);
    Term listed = term_make(ADD, chain->start.variables.count, chain->start.variables.items);
    EACH_VALUE(variable, read)
        if (!occurs(variable, listed) || fold(chain->start_folds, variable) != variable)
            return NULL;
    Term *values = allocate(chain->roots.count + 1, sizeof(Term));
    for (uint32_t i = 0; i < chain->roots.count; i++) {
        values[i] =
            i && !read.count
                ? values[0]
                : value_of(NULL, wanted, start_bindings(&chain->start, &chain->flow->machine, i));
        if (!values[i])
            return NULL;
    }
    return values;
}

size_t count_related(const Chain *chain, const Term *a, Kind relation, const Term *b) {
    size_t count = 0;
    for (size_t i = 0; i < chain->roots.count; i++)
        count += TERM(relation, a[i], b[i])->kind == TRUTH;
    return count;
}

Term extreme_value(const Chain *chain, const Term *values, Kind kind) {
    Term found = chain->roots.count ? values[0] : term_long(0);
    for (size_t i = 1; i < chain->roots.count; i++)
        found = TERM(kind, found, values[i]);
    return found;
}
