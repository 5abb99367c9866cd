#include "engines/tables/rows.h"

static bool same_row(const Word *a, const Word *b, size_t width) {
    for (size_t i = 0; i < width; i++)
        if (a[i] != b[i])
            return false;
    return true;
}

static uint32_t hash_of(const Rows *rows, const Word *row) {
    uint64_t hash = 1;
    for (size_t i = 0; i < rows->width; i++)
        hash = hash_mix(hash, (uint64_t)row[i]);
    return (uint32_t)hash;
}

// The bits of a slot that no number needs hold those of the hash, which spares most comparisons.
static uint32_t *slot_of(const Rows *rows, const Word *row, uint32_t hash) {
    uint32_t mask = rows->capacity - 1;
    for (uint32_t at = hash & mask;; at = (at + 1) & mask) {
        uint32_t slot = rows->slots[at];
        if (!slot ||
            ((slot ^ hash) <= mask && same_row(rows_at(rows, (slot & mask) - 1), row, rows->width)))
            return &rows->slots[at];
    }
}

static void grow(Rows *rows) {
    rows->capacity = rows->capacity ? 2 * rows->capacity : 8;
    rows->words = reallocate(rows->words, rows->capacity / 2 * rows->width + 1, sizeof(Word));
    release(rows->slots);
    rows->slots = allocate(rows->capacity, sizeof *rows->slots);
    uint32_t mask = rows->capacity - 1;
    for (uint32_t number = 0; number < rows->count; number++) {
        uint32_t hash = hash_of(rows, rows_at(rows, number));
        uint32_t at = hash & mask;
        while (rows->slots[at])
            at = (at + 1) & mask;
        rows->slots[at] = (hash & ~mask) | (number + 1);
    }
}

uint32_t rows_add(Rows *rows, const Word *row) {
    if (rows->count == rows->capacity / 2)
        grow(rows);
    uint32_t mask = rows->capacity - 1;
    uint32_t hash = hash_of(rows, row);
    uint32_t *slot = slot_of(rows, row, hash);
    if (!*slot) {
        Word *copy = rows->words + (size_t)rows->count * rows->width;
        for (size_t i = 0; i < rows->width; i++)
            copy[i] = row[i];
        *slot = (hash & ~mask) | ++rows->count;
    }
    return (*slot & mask) - 1;
}

uint32_t rows_find(const Rows *rows, const Word *row) {
    uint32_t found = rows->count ? *slot_of(rows, row, hash_of(rows, row)) : 0;
    return found ? (found & (rows->capacity - 1)) - 1 : NO_ROW;
}

void rows_clear(Rows *rows) {
    release(rows->words);
    release(rows->slots);
    *rows = (Rows){.width = rows->width};
}
