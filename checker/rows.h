// A set of tuples of machine words, numbered from 0 in the order of their arrival.
#pragma once

#include "memory.h"

#define NO_ROW SIZE_MAX

// A Rows that is zeroed but for its width is empty.
typedef struct {
    size_t width, count, capacity;
    int64_t *keys;          // row after row
    uint32_t *first, *next; // the chains of a hash table: a row's number plus one, or 0
} Rows;

// The row with these keys, or NO_ROW. `guess` is tried first, and may be any number.
size_t rows_find(const Rows *rows, const int64_t *keys, size_t guess);
void rows_add(Rows *rows, const int64_t *keys);
void rows_clear(Rows *rows);

static inline const int64_t *rows_keys(const Rows *rows, size_t row) {
    return rows->keys + row * rows->width;
}
