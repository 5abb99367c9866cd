// Sets of rows of machine words, numbered in order of insertion.
#pragma once

#include "memory.h"

// An integer of a state. Those that are not plain stand for long integers or for no value.
typedef int64_t Word;

// A zeroed Rows with a width is empty.
typedef struct {
    size_t width;
    uint32_t count;
    Word *words;
    uint32_t *slots;   // a row's number plus one and part of its hash, or 0
    uint32_t capacity; // of `slots`, a power of two
} Rows;

enum { NO_ROW = INT32_MAX }; // no row's number

// The number of the row, which is `count - 1` if it is new.
uint32_t rows_add(Rows *rows, const Word *row);
uint32_t rows_find(const Rows *rows, const Word *row); // or NO_ROW
void rows_clear(Rows *rows);

static inline const Word *rows_at(const Rows *rows, uint32_t number) {
    return rows->words + (size_t)number * rows->width;
}

// Declares rows that are cleared at the end of their block.
#define SCOPED_ROWS(name, words) __attribute__((cleanup(rows_clear))) Rows name = {.width = (words)}
