// A set of tuples of machine words, numbered from 0 in the order of their arrival.
//
// Rows that differ only in the lowest bits of the last key share a block, because they are mostly
// added and read together.
#pragma once

#include "memory.h"

#define NO_ROW SIZE_MAX
enum { BLOCK_ROWS = 16 };

typedef struct {
    uint32_t next;             // in its chain of the hash table: a block's number plus one, or 0
    uint32_t rows[BLOCK_ROWS]; // by those lowest bits: a row's number plus one, or 0
} Block;

// A Rows that is zeroed but for its width, which is at least 1, is empty.
typedef struct {
    size_t width;
    LIST(Block) blocks;
    LIST(int64_t) keys;    // block after block, with the lowest bits of each last key cleared
    LIST(uint32_t) places; // by row: its block's number times BLOCK_ROWS, plus the lowest bits
    uint32_t *chains;      // of blocks, by hash
    size_t chain_count;
} Rows;

// The row with these keys, or NO_ROW. `*block` is tried first, and may be any number. It is left
// as a good guess for the next search.
size_t rows_find(const Rows *rows, const int64_t *keys, uint32_t *block);
bool rows_add(Rows *rows, const int64_t *keys, uint32_t *block); // false if it is there already
void rows_clear(Rows *rows);

static inline size_t rows_count(const Rows *rows) {
    return rows->places.count;
}

static inline int64_t rows_key(const Rows *rows, size_t row, size_t i) {
    uint32_t place = rows->places.items[row];
    int64_t key = rows->keys.items[place / BLOCK_ROWS * rows->width + i];
    return i + 1 < rows->width ? key : key + place % BLOCK_ROWS;
}
