// Shorthands for memory. A scoped variable is released at the end of its block, but not by `fail`.
#pragma once

#include "memory.h"

#include <gmp.h>

// Stands before the declaration of a list, a Text, or a pointer from `allocate`.
#define SCOPED __attribute__((cleanup(scoped_release)))

// Each declares a variable that is empty or 0.
#define SCOPED_MAP(name) __attribute__((cleanup(map_clear))) Map name = {0}
#define SCOPED_MPZ(name)                                                                           \
    __attribute__((cleanup(scoped_mpz_clear))) mpz_t name;                                         \
    mpz_init(name)
#define SCOPED_MPQ(name)                                                                           \
    __attribute__((cleanup(scoped_mpq_clear))) mpq_t name;                                         \
    mpq_init(name)

// A copy of the value, in a new block.
#define ALLOCATED(...)                                                                             \
    ({                                                                                             \
        __auto_type value_ = __VA_ARGS__;                                                          \
        __typeof__(value_) *block_ = allocate(1, sizeof value_);                                   \
        *block_ = value_;                                                                          \
        block_;                                                                                    \
    })

// A list starts with the pointer to its items.
static inline void scoped_release(const void *variable) {
    void *block = NULL;
    __builtin_memcpy((void *)&block, variable, sizeof block);
    release(block);
}

static inline void scoped_mpz_clear(mpz_t *variable) {
    mpz_clear(*variable);
}

static inline void scoped_mpq_clear(mpq_t *variable) {
    mpq_clear(*variable);
}
