#include "solver/workspace.h"

#include "failure.h"

#include <string.h>

enum { FIRST_BLOCK = 1 << 14, LARGEST_BLOCK = 1 << 22, MOST_BYTES = 1 << 29, BYTES_PER_UNIT = 64 };

typedef struct {
    LIST(void *) blocks;
    LIST(Map *) maps;
    char *next;
    size_t room, bytes;
    uint64_t left;
} Workspace;

static Workspace *current;

bool workspace_run(void (*work)(void *), void *context, uint64_t budget) {
    Workspace workspace = {.left = budget}, *outer = current;
    current = &workspace;
    char *failure = attempt(work, context);
    current = outer;
    EACH(map, workspace.maps)
        map_clear(*map);
    EACH(block, workspace.blocks)
        release(*block);
    release((void *)workspace.maps.items);
    release((void *)workspace.blocks.items);
    release(failure);
    return !failure;
}

void spend(uint64_t units) {
    REQUIRE(units <= current->left, "the solver's budget is spent");
    current->left -= units;
}

uint64_t work_left(void) {
    return current->left;
}

void grant_work(uint64_t units) {
    current->left += units;
}

static void *take(size_t bytes) {
    bytes = (bytes + 7) & ~(size_t)7;
    spend(bytes / BYTES_PER_UNIT);
    if (bytes >= current->room) {
        size_t usual = current->bytes < LARGEST_BLOCK ? current->bytes : LARGEST_BLOCK;
        current->room = bytes + usual + FIRST_BLOCK;
        current->bytes += current->room;
        REQUIRE(current->bytes <= MOST_BYTES, "the solver's memory is spent");
        current->next = reallocate(NULL, current->room, 1);
        PUSH(current->blocks, current->next);
    }
    current->room -= bytes;
    current->next += bytes;
    return current->next - bytes;
}

void *scratch(size_t count, size_t size) {
    return memset(take(count * size), 0, count * size);
}

void *scratch_copy(const void *items, size_t count, size_t capacity, size_t size) {
    void *copy = take(capacity * size);
    return count ? memcpy(copy, items, count * size) : copy;
}

Map *scratch_map(void) {
    Map *map = scratch(1, sizeof *map);
    PUSH(current->maps, map);
    return map;
}
