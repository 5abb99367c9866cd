#include "rows.h"

#include "bounds.h"
#include "failure.h"

#define NO_BLOCK UINT32_MAX

static uint32_t lowest_bits(const Rows *rows, const int64_t *keys) {
    return (uint32_t)(keys[rows->width - 1] & (BLOCK_ROWS - 1));
}

static int64_t last_block_key(const Rows *rows, const int64_t *keys) {
    return keys[rows->width - 1] - lowest_bits(rows, keys);
}

static inline bool block_fits(const Rows *rows, size_t block, const int64_t *keys) {
    const int64_t *stored = &rows->keys.items[block * rows->width];
    int64_t difference = stored[rows->width - 1] ^ last_block_key(rows, keys);
    for (size_t i = rows->width - 1; i--;)
        difference |= stored[i] ^ keys[i];
    return !difference;
}

static uint32_t *chain_of(const Rows *rows, const int64_t *keys) {
    uint64_t hash = (uint64_t)last_block_key(rows, keys);
    for (size_t i = rows->width - 1; i--;)
        hash = hash * 0x2545f4914f6cdd1dU + (uint64_t)keys[i];
    return &rows->chains[hash_mix(0, hash) & (rows->chain_count - 1)];
}

static uint32_t search_block(const Rows *rows, const int64_t *keys, uint32_t guess) {
    if (guess < rows->blocks.count && block_fits(rows, guess, keys))
        return guess;
    for (uint32_t link = rows->blocks.count ? *chain_of(rows, keys) : 0; link;
         link = rows->blocks.items[link - 1].next)
        if (block_fits(rows, link - 1, keys))
            return link - 1;
    return NO_BLOCK;
}

inline size_t rows_find(const Rows *rows, const int64_t *keys, uint32_t *block) {
    if (*block >= rows->blocks.count || !block_fits(rows, *block, keys))
        *block = search_block(rows, keys, *block - 1); // tables are read backwards
    uint32_t link =
        *block == NO_BLOCK ? 0 : rows->blocks.items[*block].rows[lowest_bits(rows, keys)];
    return link ? link - 1 : NO_ROW;
}

static uint32_t add_block(Rows *rows, const int64_t *keys) {
    size_t first_to_link = rows->blocks.count;
    PUSH(rows->blocks, (Block){0});
    for (size_t i = 0; i < rows->width; i++)
        PUSH(rows->keys, i + 1 < rows->width ? keys[i] : last_block_key(rows, keys));
    if (2 * rows->blocks.count > rows->chain_count) {
        release(rows->chains);
        rows->chain_count = rows->chain_count ? 2 * rows->chain_count : 4;
        rows->chains = allocate(rows->chain_count, sizeof *rows->chains);
        first_to_link = 0;
    }
    for (size_t block = first_to_link; block < rows->blocks.count; block++) {
        uint32_t *chain = chain_of(rows, &rows->keys.items[block * rows->width]);
        rows->blocks.items[block].next = *chain;
        *chain = (uint32_t)block + 1;
    }
    return (uint32_t)rows->blocks.count - 1;
}

bool rows_add(Rows *rows, const int64_t *keys, uint32_t *block) {
    REQUIRE(rows_count(rows) < MAX_RANGE, "this passes the limit of %d rows", MAX_RANGE);
    if (rows_find(rows, keys, block) != NO_ROW)
        return false;
    if (*block == NO_BLOCK)
        *block = add_block(rows, keys);
    PUSH(rows->places, *block * BLOCK_ROWS + lowest_bits(rows, keys));
    rows->blocks.items[*block].rows[lowest_bits(rows, keys)] = (uint32_t)rows_count(rows);
    return true;
}

void rows_clear(Rows *rows) {
    release(rows->blocks.items);
    release(rows->keys.items);
    release(rows->places.items);
    release(rows->chains);
    *rows = (Rows){.width = rows->width};
}
