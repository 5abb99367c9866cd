// The memory and the budget of one question. All of the memory is released when it is answered.
#pragma once

#include "base/budget.h"
#include "base/context.h"

// Runs `work`, as `search_attempt` does. False if it was abandoned. Calls may be nested.
bool workspace_run(Context *context, void (*work)(void *), void *argument, size_t budget);

// On the budget of the innermost workspace. `spend` abandons the work if that does not cover it.
void spend(size_t units);
size_t work_left(void);
void grant_work(size_t units);
void workspace_count(void); // brings `work_done` up to date before the work has ended

void *scratch(size_t count, size_t size); // zeroed
void *scratch_copy(const void *items, size_t count, size_t capacity, size_t size);
Map *scratch_map(void);

// PUSH, for a list that lives in the workspace.
#define APPEND(list, ...)                                                                          \
    do {                                                                                           \
        __typeof__(*(list).items) appended_ = __VA_ARGS__;                                         \
        if ((list).count == (list).capacity) {                                                     \
            (list).capacity = 2 * (list).capacity + 4;                                             \
            (list).items = scratch_copy((const void *)(list).items, (list).count, (list).capacity, \
                                        sizeof appended_);                                         \
        }                                                                                          \
        (list).items[(list).count++] = appended_;                                                  \
    } while (0)
