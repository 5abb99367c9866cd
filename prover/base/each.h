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

// The term's own array, which must not be changed or released.
static inline Terms term_arguments(Term term) {
    return (Terms){(Term *)term->args, term->count, 0};
}

// `term_map`, for a visitor to which binders do not matter.
Term term_walk(Term term, Term (*visit)(Term term, void *context), void *context);
