// Visiting lists, maps and terms. A loop sees the items that its list has at the start, and the
// list must not move meanwhile.
#pragma once

#include "base/scoped.h"
#include "term.h"

#include <stdlib.h>

// Visits each item through a pointer.
#define EACH(item, list)                                                                           \
    for (__typeof__(*(list).items) *item = (list).items,                                           \
                                   *item##_end = item ? item + (list).count : NULL;                \
         item != item##_end; item++)

// Visits a copy of each item. The list is computed once, so it may be a call. The outer loop only
// declares it, so `break` works as in any loop.
#define EACH_VALUE(item, list)                                                                     \
    for (__auto_type item##_rest = (list); item##_rest.count; item##_rest.count = 0)               \
        for (__typeof__(*item##_rest.items) item;                                                  \
             item##_rest.count && (item = *item##_rest.items++, item##_rest.count--);)

#define PUSH_ALL(list, more)                                                                       \
    EACH_VALUE(copied_, more)                                                                      \
    PUSH(list, copied_)

// Expressions over a list, as in SOME(fact, facts, fact->kind == EQUAL). The first two stop as soon
// as the answer is known.
#define SOME(item, list, ...)                                                                      \
    ({                                                                                             \
        bool item##_found = false;                                                                 \
        EACH_VALUE(item, list)                                                                     \
            if (__VA_ARGS__) {                                                                     \
                item##_found = true;                                                               \
                break;                                                                             \
            }                                                                                      \
        item##_found;                                                                              \
    })
#define EVERY(item, list, ...) (!SOME(item, list, !(__VA_ARGS__)))
#define TOTAL(item, list, ...)                                                                     \
    ({                                                                                             \
        size_t item##_total = 0;                                                                   \
        EACH_VALUE(item, list)                                                                     \
            item##_total += (__VA_ARGS__);                                                         \
        item##_total;                                                                              \
    })
#define MOST(item, list, ...)                                                                      \
    ({                                                                                             \
        size_t item##_most = 0;                                                                    \
        EACH_VALUE(item, list)                                                                     \
            item##_most = LARGER(item##_most, __VA_ARGS__);                                        \
        item##_most;                                                                               \
    })

// The first item that meets the condition, or else one that is all zero.
#define FIRST(item, list, ...)                                                                     \
    ({                                                                                             \
        __typeof__(*(list).items) item##_first = {0};                                              \
        (void)SOME(item, list, (__VA_ARGS__) && (item##_first = item, true));                      \
        item##_first;                                                                              \
    })

// Drops the items that fail the condition, in place.
#define KEEP_IF(item, list, ...)                                                                   \
    ({                                                                                             \
        size_t item##_count = 0;                                                                   \
        EACH_VALUE(item, list)                                                                     \
            if (__VA_ARGS__)                                                                       \
                (list).items[item##_count++] = item;                                               \
        (list).count = item##_count;                                                               \
    })

// Keeps a list in order after a push: its last item changes places with those that are too late.
#define MOVE_LAST_BACK(item, list, ...)                                                            \
    for (size_t at_ = (list).count - 1; at_; at_--) {                                              \
        __auto_type item = (list).items[at_ - 1];                                                  \
        if (!(__VA_ARGS__))                                                                        \
            break;                                                                                 \
        (list).items[at_ - 1] = (list).items[at_];                                                 \
        (list).items[at_] = item;                                                                  \
    }

#define SORT(list, compare)                                                                        \
    ((list).count > 1                                                                              \
         ? qsort((void *)(list).items, (list).count, sizeof(__typeof__(*(list).items)), compare)   \
         : (void)0)

static inline int compared(int64_t a, int64_t b) {
    return (a > b) - (a < b);
}

// New lists: of a value for each item, or for each that meets a condition.
#define LIST_FOR(List, item, list, ...)                                                            \
    ({                                                                                             \
        List item##_values = {0};                                                                  \
        EACH_VALUE(item, list)                                                                     \
            PUSH(item##_values, __VA_ARGS__);                                                      \
        item##_values;                                                                             \
    })
#define TERMS_FOR(item, list, ...) LIST_FOR(Terms, item, list, __VA_ARGS__)
#define TERMS_WHERE(item, list, condition, ...)                                                    \
    ({                                                                                             \
        Terms item##_kept = {0};                                                                   \
        EACH_VALUE(item, list)                                                                     \
            if (condition)                                                                         \
                PUSH(item##_kept, __VA_ARGS__);                                                    \
        item##_kept;                                                                               \
    })
#define FILTERED(item, terms, ...) TERMS_WHERE(item, terms, (__VA_ARGS__), item)

// The sum, conjunction or the like of a term for each item.
#define JOINED(kind, item, list, ...)                                                              \
    ({                                                                                             \
        Terms item##_parts = TERMS_FOR(item, list, __VA_ARGS__);                                   \
        term_collect(kind, &item##_parts);                                                         \
    })

// Each argument is computed once.
#define LARGER(a, b)                                                                               \
    ({                                                                                             \
        __auto_type first_ = (a);                                                                  \
        __auto_type second_ = (b);                                                                 \
        second_ > first_ ? second_ : first_;                                                       \
    })

// The map's pointer for the key. If it has none, that is computed, and kept unless it is NULL.
#define REMEMBERED(map, key, ...)                                                                  \
    ({                                                                                             \
        uint64_t key_ = (key);                                                                     \
        __typeof__(__VA_ARGS__) known_ = map_get(map, key_);                                       \
        if (!known_ && (known_ = (__VA_ARGS__)))                                                   \
            map_put(map, key_, known_);                                                            \
        known_;                                                                                    \
    })

// Adds a key to a map that serves as a set. Returns whether it is new.
static inline bool map_mark(Map *map, uint64_t key) {
    bool is_new = !map_get(map, key);
    if (is_new)
        map_put(map, key, map);
    return is_new;
}

// The term's own array, which must not be changed or released.
static inline Terms term_arguments(Term term) {
    return (Terms){(Term *)term->args, term->count, 0};
}

// `term_map`, for a visitor to which binders do not matter.
Term term_walk(Term term, Term (*visit)(Term term, void *context), void *context);
