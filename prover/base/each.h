// Visiting lists and terms. A loop sees the items that its list has at the start, and the list must
// not move meanwhile.
#pragma once

#include "base/scoped.h"
#include "term.h"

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

// New lists: of a term for each item, and of the terms that meet a condition.
#define TERMS_FOR(item, list, ...)                                                                 \
    ({                                                                                             \
        Terms item##_terms = {0};                                                                  \
        EACH_VALUE(item, list)                                                                     \
            PUSH(item##_terms, __VA_ARGS__);                                                       \
        item##_terms;                                                                              \
    })
#define FILTERED(item, terms, ...)                                                                 \
    ({                                                                                             \
        Terms item##_kept = {0};                                                                   \
        EACH_VALUE(item, terms)                                                                    \
            if (__VA_ARGS__)                                                                       \
                PUSH(item##_kept, item);                                                           \
        item##_kept;                                                                               \
    })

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

// The term's own array, which must not be changed or released.
static inline Terms term_arguments(Term term) {
    return (Terms){(Term *)term->args, term->count, 0};
}

// `term_map`, for a visitor to which binders do not matter.
Term term_walk(Term term, Term (*visit)(Term term, void *context), void *context);
