// One allocator, growable lists, and a hash map.
//
// The allocator counts bytes and knows every live block, so that work which `fail` abandons can
// still be released. It never returns NULL: when memory runs out, the process ends.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

void *allocate(size_t count, size_t size); // zeroed
void *reallocate(void *block, size_t count, size_t size);
void release(void *block);
void release_all(void);

// Releases what was allocated or reallocated after the block `mark`, but for what was retained.
void release_since(void *mark);
void *retain(void *block);
size_t memory_used(void); // in bytes

// `exhausted` is called, and must not return, when the system or `limit` refuses a block.
void memory_configure(size_t limit, void (*exhausted)(void));
_Noreturn void memory_exhausted(void); // for what a library allocates
void memory_adopt_gmp(void);           // before any other call of GMP

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

#define LIST(Item)                                                                                 \
    struct {                                                                                       \
        __typeof__(Item) *items;                                                                   \
        size_t count, capacity;                                                                    \
    }

// The item is computed first, because computing it may move the list.
#define PUSH(list, ...)                                                                            \
    do {                                                                                           \
        __typeof__(*(list).items) pushed_ = __VA_ARGS__;                                           \
        if ((list).count == (list).capacity) {                                                     \
            (list).capacity = 2 * (list).capacity + 4;                                             \
            (list).items = reallocate((void *)(list).items, (list).capacity, sizeof pushed_);      \
        }                                                                                          \
        (list).items[(list).count++] = pushed_;                                                    \
    } while (0)

// From keys other than 0 to pointers. A zeroed Map is empty.
typedef struct {
    struct MapEntry *entries;
    size_t count, capacity;
} Map;

void *map_get(const Map *map, uint64_t key); // NULL when absent
void map_put(Map *map, uint64_t key, const void *value);
void map_clear(Map *map);

static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    return hash ^ (hash >> 29);
}
