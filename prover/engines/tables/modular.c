#include "engines/tables/modular.h"

#include "engines/tables/factors.h"

#include <flint/ulong_extras.h>

__extension__ typedef unsigned __int128 Wide;

// a / 2^64, for a below prime * 2^64.
static inline uint64_t reduce(const Modular *field, Wide a) {
    uint64_t result = (uint64_t)((a + (Wide)((uint64_t)a * field->inverse) * field->prime) >> 64);
    return result >= field->prime ? result - field->prime : result;
}

static inline uint64_t minus(const Modular *field, uint64_t a, uint64_t b) {
    return a >= b ? a - b : a + field->prime - b;
}

static uint64_t lifted(const Modular *field, uint64_t a) {
    return (uint64_t)(((Wide)a << 64) % field->prime);
}

static uint64_t inverse_of(const Modular *field, uint64_t a) {
    return a ? lifted(field, lifted(field, n_invmod(a, field->prime))) : 0;
}

static void choose_next_prime(Modular *field) {
    // The first is known, which spares most systems the search.
    field->prime = field->prime ? n_nextprime(field->prime, 1) : ((uint64_t)1 << 62) - 57;
    uint64_t inverse = 1;
    for (int i = 0; i < 6; i++)
        inverse *= 2 - field->prime * inverse;
    field->inverse = -inverse;
}

// The row that is being eliminated: its values by column, and a bit for each column in use.
typedef struct {
    uint64_t *values, *used;
    uint32_t low, high; // words of `used`
} WorkingRow;

static inline void subtract(const Modular *field, WorkingRow *row, uint32_t column,
                            uint64_t value) {
    row->values[column] = minus(field, row->values[column], value);
    row->used[column / 64] |= (uint64_t)1 << column % 64;
}

static void widen(WorkingRow *row, uint32_t column) {
    row->low = column / 64 < row->low ? column / 64 : row->low;
    row->high = column / 64 > row->high ? column / 64 : row->high;
}

static void load_row(const Modular *factors, const LinearSystem *system, const uint32_t *ranks,
                     uint32_t number, WorkingRow *row) {
    int own = factors->order[number];
    uint64_t diagonal = lifted(factors, mpz_fdiv_ui(system->denominators[own], factors->prime));
    row->low = row->high = number / 64;
    subtract(factors, row, number, minus(factors, 0, diagonal));
    for (uint32_t i = system->firsts[own]; i < system->firsts[own + 1]; i++) {
        Edge edge = system->edges[i];
        uint64_t weight = mpz_fdiv_ui(system->weights[edge.weight].numerator, factors->prime);
        subtract(factors, row, ranks[edge.to], lifted(factors, weight));
        widen(row, ranks[edge.to]);
    }
}

// Returns the work done. The pivot's entry is 0 if the prime divides it.
static size_t eliminate_row(Modular *factors, uint32_t number, WorkingRow *row) {
    size_t work = 300 + row->high - row->low;
    for (uint32_t word = row->low; word <= row->high; word++)
        while (row->used[word]) {
            uint32_t column = 64 * word + (uint32_t)__builtin_ctzll(row->used[word]);
            uint64_t value = row->values[column];
            row->used[word] &= row->used[word] - 1;
            row->values[column] = 0;
            if (column == number) {
                factors->pivots[number] = factors->entries.count;
                value = inverse_of(factors, value);
            } else if (column < number) {
                const ModularEntry *entry = factors->entries.items + factors->pivots[column];
                const ModularEntry *end = factors->entries.items + factors->firsts[column + 1];
                value = reduce(factors, (Wide)value * entry->value);
                work += (size_t)(end - entry);
                widen(row, end[-1].column);
                while (++entry < end)
                    subtract(factors, row, entry->column,
                             reduce(factors, (Wide)value * entry->value));
            }
            PUSH(factors->entries, (ModularEntry){column, value});
        }
    factors->firsts[number + 1] = factors->entries.count;
    return work / 3;
}

bool modular_factor(Modular *factors, const LinearSystem *system, Budget *budget) {
    uint32_t size = system->size;
    double most_work = 0;
    *factors = (Modular){.size = size, .order = elimination_order(system, &most_work)};
    factors->firsts = allocate(size + 1, sizeof(size_t));
    factors->pivots = allocate(size, sizeof(size_t));
    factors->scratch = allocate(size, sizeof(uint64_t));
    SCOPED uint32_t *ranks = allocate(size, sizeof *ranks);
    for (uint32_t i = 0; i < size; i++)
        ranks[factors->order[i]] = i;
    WorkingRow row = {factors->scratch, allocate(size / 64 + 1, sizeof(uint64_t)), 0, 0};
    // The estimate is for a symmetric pattern, so it may be well above the truth.
    bool affordable = most_work / 16 < (double)budget->left;
    uint32_t done = 0;
    while (affordable && done < size) {
        if (!done) {
            choose_next_prime(factors);
            factors->entries.count = 0;
        }
        load_row(factors, system, ranks, done, &row);
        affordable = budget_spend(budget, eliminate_row(factors, done, &row));
        done = factors->entries.items[factors->pivots[done]].value ? done + 1 : 0;
    }
    release(row.used);
    return affordable;
}

void modular_release(Modular *factors) {
    release(factors->order);
    release(factors->entries.items);
    release(factors->firsts);
    release(factors->pivots);
    release(factors->scratch);
}

static uint64_t subtract_row(const Modular *factors, uint64_t from, size_t first, size_t end) {
    const ModularEntry *entries = factors->entries.items;
    for (size_t i = first; i < end; i++)
        from = minus(factors, from,
                     reduce(factors, (Wide)entries[i].value * factors->scratch[entries[i].column]));
    return from;
}

void modular_solve(const Modular *factors, uint64_t *values) {
    uint64_t *x = factors->scratch;
    for (uint32_t i = 0; i < factors->size; i++)
        x[i] = subtract_row(factors, values[factors->order[i]], factors->firsts[i],
                            factors->pivots[i]);
    for (uint32_t i = factors->size; i-- > 0;) {
        uint64_t rest = subtract_row(factors, x[i], factors->pivots[i] + 1, factors->firsts[i + 1]);
        x[i] = reduce(factors, (Wide)rest * factors->entries.items[factors->pivots[i]].value);
        values[factors->order[i]] = x[i];
    }
}
