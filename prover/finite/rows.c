#include "finite/rows.h"

static bool same_row(const Word *a, const Word *b, size_t width) {
    for (size_t i = 0; i < width; i++)
        if (a[i] != b[i])
            return false;
    return true;
}

static size_t home_of(const Rows *rows, const Word *row) {
    uint64_t hash = 1;
    for (size_t i = 0; i < rows->width; i++)
        hash = hash_mix(hash, (uint64_t)row[i]);
    return hash & (rows->capacity - 1);
}

static uint32_t *slot_of(const Rows *rows, const Word *row) {
    size_t at = home_of(rows, row);
    while (rows->slots[at] && !same_row(rows_at(rows, rows->slots[at] - 1), row, rows->width))
        at = (at + 1) & (rows->capacity - 1);
    return &rows->slots[at];
}

static void grow(Rows *rows) {
    rows->capacity = rows->capacity ? 2 * rows->capacity : 8;
    rows->words = reallocate(rows->words, rows->capacity / 2 * rows->width + 1, sizeof(Word));
    release(rows->slots);
    rows->slots = allocate(rows->capacity, sizeof *rows->slots);
    for (uint32_t number = 0; number < rows->count; number++) {
        size_t at = home_of(rows, rows_at(rows, number));
        while (rows->slots[at])
            at = (at + 1) & (rows->capacity - 1);
        rows->slots[at] = number + 1;
    }
}

uint32_t rows_add(Rows *rows, const Word *row) {
    if (rows->count == rows->capacity / 2)
        grow(rows);
    uint32_t *slot = slot_of(rows, row);
    if (!*slot) {
        Word *copy = rows->words + (size_t)rows->count * rows->width;
        for (size_t i = 0; i < rows->width; i++)
            copy[i] = row[i];
        *slot = ++rows->count;
    }
    return *slot - 1;
}

uint32_t rows_find(const Rows *rows, const Word *row) {
    uint32_t found = rows->count ? *slot_of(rows, row) : 0;
    return found ? found - 1 : NO_ROW;
}

void rows_clear(Rows *rows) {
    release(rows->words);
    release(rows->slots);
    *rows = (Rows){.width = rows->width};
}
