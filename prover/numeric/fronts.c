#include "numeric/fronts.h"

#include "base/each.h"
#include "base/parallel.h"
#include "memory.h"
#include "numeric/dense.h"

#include <stdlib.h>
#include <string.h>

enum {
    FREE_ZEROS = 32,        // that a front may take on to gain a pivot
    LARGE_FRONT = 20000000, // operations; all threads work on such a front together
};

// Unknowns are numbered as they are eliminated. A front is the dense matrix of some that follow
// each other, its pivots, and of the later ones that they touch.
typedef struct {
    uint32_t first, pivots, size;
    uint32_t level;   // above those of the fronts that it takes a complement from
    uint32_t sibling; // the next front that waits for the same unknown, plus one
    size_t unknowns;  // where its own start in that list, ascending
    double *factors;  // the rows of its pivots, and then the first columns of the other rows
    double *square;   // all of it, until its complement has been taken
} Front;

typedef struct {
    uint32_t row, column;
    double value;
} MatrixEntry;

struct Fronts {
    uint32_t size;
    const int *order;
    LIST(Front) fronts;
    LIST(uint32_t) unknowns;
    double *factors;
};

typedef struct {
    Fronts *result;
    MatrixEntry *entries; // by the lesser of their row and column
    uint32_t *firsts;     // of those of each unknown, and their end
    uint32_t *waiting;    // by unknown: a front whose complement starts with it, plus one
    uint32_t *marks;      // by unknown: the last front that has it, plus one
    Front **batch;        // fronts that do not depend on each other
} Factoring;

static void sort_entries(Factoring *factoring, const Matrix *matrix, const int *order) {
    uint32_t size = (uint32_t)matrix->size;
    SCOPED uint32_t *numbers = allocate(size, sizeof *numbers);
    uint32_t *firsts = factoring->firsts = allocate(size + 2, sizeof *firsts);
    factoring->entries = allocate((size_t)matrix->firsts[size], sizeof(MatrixEntry));
    for (uint32_t i = 0; i < size; i++)
        numbers[order[i]] = i;
    for (int placing = 0; placing < 2; placing++) {
        for (uint32_t row = 0; row < size; row++)
            for (int i = matrix->firsts[row]; i < matrix->firsts[row + 1]; i++) {
                MatrixEntry entry = {numbers[row], numbers[matrix->columns[i]], matrix->values[i]};
                uint32_t lesser = entry.row < entry.column ? entry.row : entry.column;
                if (placing)
                    factoring->entries[firsts[lesser + 1]++] = entry;
                else
                    firsts[lesser + 2]++;
            }
        for (uint32_t i = 1; !placing && i <= size; i++)
            firsts[i + 1] += firsts[i];
    }
}

static void add_unknown(Factoring *factoring, uint32_t unknown) {
    Fronts *result = factoring->result;
    if (factoring->marks[unknown] != result->fronts.count)
        PUSH(result->unknowns, unknown);
    factoring->marks[unknown] = (uint32_t)result->fronts.count;
}

// Adds what the pivot touches to the unknowns of the last front, and returns the level it needs.
static uint32_t gather(Factoring *factoring, uint32_t pivot) {
    const Fronts *result = factoring->result;
    for (uint32_t i = factoring->firsts[pivot]; i < factoring->firsts[pivot + 1]; i++)
        add_unknown(factoring, factoring->entries[i].row + factoring->entries[i].column - pivot);
    uint32_t level = 0;
    for (uint32_t link = factoring->waiting[pivot]; link;) {
        const Front *child = &result->fronts.items[link - 1];
        for (uint32_t i = child->pivots; i < child->size; i++)
            add_unknown(factoring, result->unknowns.items[child->unknowns + i]);
        level = child->level >= level ? child->level + 1 : level;
        link = child->sibling;
    }
    return level;
}

static int compare_unknowns(const void *a, const void *b) {
    return compared(*(const uint32_t *)a, *(const uint32_t *)b);
}

// Takes pivots from `first` on while they bring few new unknowns. Returns the next.
static uint32_t add_front(Factoring *factoring, uint32_t first) {
    Fronts *result = factoring->result;
    PUSH(result->fronts, (Front){.first = first, .unknowns = result->unknowns.count});
    Front *front = &result->fronts.items[result->fronts.count - 1];
    uint32_t pivot = first;
    do {
        uint32_t level = gather(factoring, pivot);
        size_t size = result->unknowns.count - front->unknowns;
        if ((size - front->size) * front->pivots > FREE_ZEROS)
            break;
        front->size = (uint32_t)size;
        front->pivots++;
        front->level = level > front->level ? level : front->level;
    } while (++pivot < result->size && factoring->marks[pivot] == result->fronts.count);
    result->unknowns.count = front->unknowns + front->size;
    uint32_t *unknowns = result->unknowns.items + front->unknowns;
    qsort(unknowns, front->size, sizeof *unknowns, compare_unknowns);
    if (front->size > front->pivots) {
        front->sibling = factoring->waiting[unknowns[front->pivots]];
        factoring->waiting[unknowns[front->pivots]] = (uint32_t)result->fronts.count;
    }
    return pivot;
}

static size_t position_in(const Fronts *fronts, const Front *front, uint32_t unknown) {
    const uint32_t *own = fronts->unknowns.items + front->unknowns;
    const uint32_t *found = bsearch(&unknown, own, front->size, sizeof *own, compare_unknowns);
    return (size_t)(found - own);
}

// The child's unknowns are among the front's, and both ascend.
static void add_complement(const Fronts *fronts, const Front *front, const Front *child) {
    const uint32_t *own = fronts->unknowns.items + front->unknowns;
    const uint32_t *given = fronts->unknowns.items + child->unknowns;
    uint32_t positions[child->size];
    for (uint32_t i = child->pivots, at = 0; i < child->size; positions[i++] = at)
        while (own[at] != given[i])
            at++;
    for (size_t i = child->pivots; i < child->size; i++) {
        double *row = front->square + (size_t)positions[i] * front->size;
        for (size_t j = child->pivots; j < child->size; j++)
            row[positions[j]] += child->square[i * child->size + j];
    }
}

static void factor_front(const Factoring *factoring, const Front *front, bool shared) {
    const Fronts *fronts = factoring->result;
    size_t size = front->size, pivots = front->pivots;
    memset(front->square, 0, size * size * sizeof(double));
    for (uint32_t pivot = front->first; pivot < front->first + pivots; pivot++) {
        for (uint32_t i = factoring->firsts[pivot]; i < factoring->firsts[pivot + 1]; i++) {
            MatrixEntry entry = factoring->entries[i];
            front->square[position_in(fronts, front, entry.row) * size +
                          position_in(fronts, front, entry.column)] += entry.value;
        }
        for (uint32_t link = factoring->waiting[pivot]; link;
             link = fronts->fronts.items[link - 1].sibling)
            add_complement(fronts, front, &fronts->fronts.items[link - 1]);
    }
    dense_eliminate(front->square, size, pivots, shared);
    memcpy(front->factors, front->square, pivots * size * sizeof(double));
    for (size_t row = pivots; row < size; row++)
        memcpy(front->factors + pivots * (size + row - pivots), front->square + row * size,
               pivots * sizeof(double));
}

static void factor_piece(void *context, size_t piece) {
    const Factoring *factoring = context;
    factor_front(factoring, factoring->batch[piece], false);
}

static void release_children(const Factoring *factoring, const Front *front) {
    const Front *all = factoring->result->fronts.items;
    for (uint32_t pivot = front->first; pivot < front->first + front->pivots; pivot++)
        for (uint32_t link = factoring->waiting[pivot]; link; link = all[link - 1].sibling)
            release(all[link - 1].square);
    if (front->size == front->pivots)
        release(front->square);
}

static void factor_batch(Factoring *factoring, Front **batch, size_t count) {
    size_t small = 0;
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        Front *front = batch[i];
        double operations = (double)front->size * front->size * (2 * front->pivots + 8);
        front->square = reallocate(NULL, (size_t)front->size * front->size, sizeof(double));
        if (operations < LARGE_FRONT) {
            batch[small++] = front;
            total += operations;
            continue;
        }
        factor_front(factoring, front, true);
        release_children(factoring, front);
    }
    factoring->batch = batch;
    parallel_for(small, total, factor_piece, factoring);
    for (size_t i = 0; i < small; i++)
        release_children(factoring, batch[i]);
}

static int compare_levels(const void *a, const void *b) {
    return compare_unknowns(&(*(Front *const *)a)->level, &(*(Front *const *)b)->level);
}

static size_t factor_count(const Front *front) {
    return (size_t)front->pivots * (2 * front->size - front->pivots);
}

static void factor_by_levels(Factoring *factoring) {
    Fronts *result = factoring->result;
    size_t count = result->fronts.count;
    size_t stored = TOTAL(front, result->fronts, factor_count(&front));
    SCOPED Front **sorted = (Front **)allocate(count, sizeof(Front *));
    double *next = result->factors = reallocate(NULL, stored, sizeof(double));
    for (size_t i = 0; i < count; i++) {
        sorted[i] = &result->fronts.items[i];
        sorted[i]->factors = next;
        next += factor_count(sorted[i]);
    }
    qsort((void *)sorted, count, sizeof(Front *), compare_levels);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && sorted[end]->level == sorted[first]->level)
            end++;
        factor_batch(factoring, sorted + first, end - first);
    }
}

Fronts *fronts_factor(const Matrix *matrix, const int *order) {
    Fronts *result = ALLOCATED((Fronts){.size = (uint32_t)matrix->size, .order = order});
    Factoring factoring = {.result = result,
                           .waiting = allocate(result->size, sizeof(uint32_t)),
                           .marks = allocate(result->size, sizeof(uint32_t))};
    sort_entries(&factoring, matrix, order);
    for (uint32_t pivot = 0; pivot < result->size;)
        pivot = add_front(&factoring, pivot);
    factor_by_levels(&factoring);
    release(factoring.entries);
    release(factoring.firsts);
    release(factoring.waiting);
    release(factoring.marks);
    return result;
}

void fronts_release(Fronts *fronts) {
    if (!fronts)
        return;
    release(fronts->fronts.items);
    release(fronts->unknowns.items);
    release(fronts->factors);
    release(fronts);
}

static void solve_lower(const Front *front, const uint32_t *unknowns, double *x) {
    const double *row = front->factors;
    for (size_t i = 0; i < front->size; row += i++ < front->pivots ? front->size : front->pivots) {
        double sum = 0;
        for (size_t j = 0; j < i && j < front->pivots; j++)
            sum += row[j] * x[front->first + j];
        x[unknowns[i]] -= sum;
    }
}

static void solve_upper(const Front *front, const uint32_t *unknowns, double *x) {
    for (size_t i = front->pivots; i-- > 0;) {
        const double *row = front->factors + i * front->size;
        double sum = 0;
        for (size_t j = i + 1; j < front->size; j++)
            sum += row[j] * x[unknowns[j]];
        x[unknowns[i]] = (x[unknowns[i]] - sum) / row[i];
    }
}

void fronts_solve(const Fronts *fronts, double *values) {
    const Front *all = fronts->fronts.items;
    SCOPED double *x = allocate(fronts->size, sizeof *x);
    for (uint32_t i = 0; i < fronts->size; i++)
        x[i] = values[fronts->order[i]];
    for (size_t i = 0; i < fronts->fronts.count; i++)
        solve_lower(&all[i], fronts->unknowns.items + all[i].unknowns, x);
    for (size_t i = fronts->fronts.count; i-- > 0;)
        solve_upper(&all[i], fronts->unknowns.items + all[i].unknowns, x);
    for (uint32_t i = 0; i < fronts->size; i++)
        values[fronts->order[i]] = x[i];
}
