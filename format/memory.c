#include "memory.h"

#include <gmp.h>
#include <stdlib.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef struct Header {
    _Alignas(max_align_t) struct Header *previous;
    struct Header *next;
    size_t bytes;
} Header;

// Less than 2^32 terms fit in this, so their ids never wrap.
#define MOST_BYTES ((size_t)1 << 38)

static struct {
    Header ring;
    size_t used, limit;
    void (*exhausted)(void);
} heap = {{&heap.ring, &heap.ring, 0}, 0, MOST_BYTES, abort};

void memory_configure(size_t limit, void (*exhausted)(void)) {
    heap.limit = limit < MOST_BYTES ? limit : MOST_BYTES;
    heap.exhausted = exhausted;
}

void memory_exhausted(void) {
    heap.exhausted();
    abort();
}

static Header *unlink_block(void *block) {
    if (!block)
        return NULL;
    Header *header = (Header *)block - 1;
    header->previous->next = header->next;
    header->next->previous = header->previous;
    heap.used -= header->bytes;
    return header;
}

// The ring runs from the newest block to the oldest.
static void link_block(Header *header, Header *previous, size_t bytes) {
    *header = (Header){previous, previous->next, bytes};
    header->next->previous = previous->next = header;
    heap.used += bytes;
}

void *reallocate(void *block, size_t count, size_t size) {
    Header *header = unlink_block(block);
    size_t bytes = 0;
    bool fits = !__builtin_mul_overflow(count, size, &bytes) && bytes <= heap.limit;
    bytes += sizeof(Header);
    header = fits && heap.used + bytes <= heap.limit ? realloc(header, bytes) : NULL;
    if (!header)
        memory_exhausted();
    link_block(header, &heap.ring, bytes);
    return header + 1;
}

void *allocate(size_t count, size_t size) {
    void *block = reallocate(NULL, count, size);
    return memset(block, 0, count * size);
}

void release(void *block) {
    free(unlink_block(block));
}

void release_since(void *mark) {
    Header *end = (Header *)mark - 1;
    for (Header *header = heap.ring.next, *next; header != end; header = next) {
        next = header->next;
        heap.used -= header->bytes;
        free(header);
    }
    heap.ring.next = end;
    end->previous = &heap.ring;
}

void release_all(void) {
    release_since(&heap.ring + 1);
}

void *retain(void *block) {
    Header *header = unlink_block(block);
    if (header)
        link_block(header, heap.ring.previous, header->bytes);
    return block;
}

size_t memory_used(void) {
    return heap.used;
}

static void *gmp_allocate(size_t bytes) {
    return reallocate(NULL, bytes, 1);
}

static void *gmp_reallocate(void *block, size_t old_bytes, size_t bytes) {
    (void)old_bytes;
    return reallocate(block, bytes, 1);
}

static void gmp_release(void *block, size_t bytes) {
    (void)bytes;
    release(block);
}

void memory_adopt_gmp(void) {
#ifdef __GLIBC__
    // For speed only: the thread with the deep stack shares the main heap, which grows 4 MiB at a
    // time and so needs few system calls.
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TOP_PAD, 1 << 22);
#endif
    mp_set_memory_functions(gmp_allocate, gmp_reallocate, gmp_release);
}

struct MapEntry {
    uint64_t key;
    const void *value;
};

static struct MapEntry *map_slot(const Map *map, uint64_t key) {
    size_t at = hash_mix(0, key) & (map->capacity - 1);
    while (map->entries[at].key && map->entries[at].key != key)
        at = (at + 1) & (map->capacity - 1);
    return &map->entries[at];
}

void *map_get(const Map *map, uint64_t key) {
    return map->capacity ? (void *)map_slot(map, key)->value : NULL;
}

void map_put(Map *map, uint64_t key, const void *value) {
    if (2 * map->count >= map->capacity) {
        Map old = *map;
        map->capacity = old.capacity ? 2 * old.capacity : 16;
        map->entries = allocate(map->capacity, sizeof *map->entries);
        for (size_t i = 0; i < old.capacity; i++)
            if (old.entries[i].key)
                *map_slot(map, old.entries[i].key) = old.entries[i];
        release(old.entries);
    }
    struct MapEntry *slot = map_slot(map, key);
    map->count += !slot->key;
    *slot = (struct MapEntry){key, value};
}

void map_clear(Map *map) {
    release(map->entries);
    *map = (Map){0};
}
