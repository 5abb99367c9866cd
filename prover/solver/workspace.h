// The memory and the budget of one question. All of the memory is released when it is answered.
#pragma once

#include "memory.h"

// Runs `work`, which `spend` or `fail` may abandon. False if it was. Calls may be nested.
bool workspace_run(void (*work)(void *), void *context, uint64_t budget);

// A unit of work takes some tens of nanoseconds.
void spend(uint64_t units);
uint64_t work_left(void);
void grant_work(uint64_t units);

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

// Visits the items that the list has at the start, through a pointer.
#define EACH(item, list)                                                                           \
    for (__typeof__(*(list).items) *item = (list).items,                                           \
                                   *item##_end = item ? item + (list).count : NULL;                \
         item != item##_end; item++)
