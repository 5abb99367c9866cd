#include "base/workspace.h"

#include "base/attempt.h"

#include <string.h>

enum { FIRST_BLOCK = 1 << 14, LARGEST_BLOCK = 1 << 22, MOST_BYTES = 1 << 29, BYTES_PER_UNIT = 64 };

typedef struct {
    LIST(void *) blocks;
    LIST(Map *) maps;
    char *next;
    size_t room, bytes;
    Budget budget;
    size_t granted; // what the budget has had since it was counted, so that `spend` need not count
} Workspace;

// Workspaces nest like calls, so this is a part of the stack, as the innermost `attempt` is.
static Workspace *current;

void workspace_count(void) {
    if (!current)
        return;
    work_done[WORK_SOLVER] += current->granted - current->budget.left;
    current->granted = current->budget.left;
}

bool workspace_run(Context *context, void (*work)(void *), void *argument, size_t budget) {
    Workspace workspace = {.budget = {budget, WORK_SOLVER}, .granted = budget}, *outer = current;
    current = &workspace;
    SCOPED char *failure = attempt(work, argument);
    workspace_count();
    current = outer;
    EACH(map, workspace.maps)
        map_clear(*map);
    EACH(block, workspace.blocks)
        release(*block);
    release((void *)workspace.maps.items);
    release((void *)workspace.blocks.items);
    if (failure && last_failure() == FAILURE_ERROR)
        report_bug(context, failure);
    return !failure;
}

void spend(size_t units) {
    if (units > current->budget.left)
        fail_as(FAILURE_BUDGET, "the solver's budget is spent");
    current->budget.left -= units;
}

size_t work_left(void) {
    return current->budget.left;
}

void grant_work(size_t units) {
    current->budget.left += units;
    current->granted += units;
}

static void *take(size_t bytes) {
    bytes = (bytes + 7) & ~(size_t)7;
    spend(bytes / BYTES_PER_UNIT);
    if (bytes >= current->room) {
        size_t usual = current->bytes < LARGEST_BLOCK ? current->bytes : LARGEST_BLOCK;
        current->room = bytes + usual + FIRST_BLOCK;
        current->bytes += current->room;
        if (current->bytes > MOST_BYTES)
            fail_as(FAILURE_BUDGET, "the solver's share of memory is spent");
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
