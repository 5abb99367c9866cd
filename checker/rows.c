#include "rows.h"

#include "bounds.h"
#include "failure.h"

#include <string.h>

// Rows that differ only in the lowest bits of the last key get neighbouring chains, because they
// are often read together.
static uint32_t *chain_of(const Rows *rows, const int64_t *keys) {
    uint64_t hash = 0, near = rows->width ? (uint64_t)keys[rows->width - 1] % 32 : 0;
    for (size_t i = 0; i < rows->width; i++)
        hash = hash * 0x2545f4914f6cdd1dU + (uint64_t)keys[i];
    return &rows->first[(hash_mix(0, hash - near) + near) & (2 * rows->capacity - 1)];
}

static bool row_has(const Rows *rows, size_t row, const int64_t *keys) {
    size_t equal = 0;
    while (equal < rows->width && rows_keys(rows, row)[equal] == keys[equal])
        equal++;
    return equal == rows->width;
}

size_t rows_find(const Rows *rows, const int64_t *keys, size_t guess) {
    if (guess < rows->count && row_has(rows, guess, keys))
        return guess;
    for (size_t link = rows->count ? *chain_of(rows, keys) : 0; link; link = rows->next[link - 1])
        if (row_has(rows, link - 1, keys))
            return link - 1;
    return NO_ROW;
}

static void link_row(Rows *rows, size_t row) {
    uint32_t *chain = chain_of(rows, rows_keys(rows, row));
    rows->next[row] = *chain;
    *chain = (uint32_t)row + 1;
}

void rows_add(Rows *rows, const int64_t *keys) {
    REQUIRE(rows->count < MAX_RANGE, "this passes the limit of %d rows", MAX_RANGE);
    if (rows->count == rows->capacity) {
        rows->capacity = rows->capacity ? 2 * rows->capacity : 4;
        rows->keys = reallocate(rows->keys, rows->capacity, rows->width * sizeof *keys);
        rows->next = reallocate(rows->next, rows->capacity, sizeof *rows->next);
        release(rows->first);
        rows->first = allocate(2 * rows->capacity, sizeof *rows->first);
        for (size_t row = 0; row < rows->count; row++)
            link_row(rows, row);
    }
    memcpy(rows->keys + rows->count * rows->width, keys, rows->width * sizeof *keys);
    link_row(rows, rows->count++);
}

void rows_clear(Rows *rows) {
    release(rows->keys);
    release(rows->first);
    release(rows->next);
    *rows = (Rows){.width = rows->width};
}
