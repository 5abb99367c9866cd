// Exact numbers for evaluation: fractions of machine words, and GMP's once those overflow.
//
// A fraction need not be in lowest terms, which spares the gcds of long numerators. But every
// operation that has the sort integer gives the denominator 1. A formula's value is 1 or 0.
#pragma once

#include "signature.h"

enum { VALUE_UNKNOWN = 0, VALUE_BIG = -1 };

// A number is big only if it does not fit in words. `top` is never INT64_MIN, so it can be negated.
typedef struct {
    union {
        int64_t top;
        mpq_srcptr big;
    };
    int64_t bottom; // the denominator, VALUE_UNKNOWN or VALUE_BIG
} Value;

#define UNKNOWN ((Value){.bottom = VALUE_UNKNOWN})
#define WORD(integer) ((Value){.top = (integer), .bottom = 1})

static inline bool value_is_known(Value value) {
    return value.bottom != VALUE_UNKNOWN;
}

static inline bool value_is_zero(Value value) {
    return value.bottom > 0 && value.top == 0;
}

static inline bool value_is_true(Value formula) {
    return formula.bottom == 1 && formula.top == 1;
}

bool value_is_whole(Value value); // whether its denominator is 1

// These two are false if the result cannot be a `top`.
static inline bool add_words(int64_t a, int64_t b, int64_t *sum) {
    return !__builtin_add_overflow(a, b, sum) && *sum != INT64_MIN;
}

static inline bool multiply_words(int64_t a, int64_t b, int64_t *product) {
    return !__builtin_mul_overflow(a, b, product) && *product != INT64_MIN;
}

static inline int compare_words(int64_t a, int64_t b) {
    return (a > b) - (a < b);
}

// A stack for big results, whose storage is used again. A zeroed Scratch is empty.
typedef struct {
    LIST(mpq_ptr) numbers;
    size_t used;
} Scratch;

void scratch_clear(Scratch *scratch);

// Drops the results made since `used` was `mark`, and returns a copy of `value` on top of the rest.
Value scratch_rewind(Scratch *scratch, size_t mark, Value value);

Value value_of(mpq_srcptr number); // which must outlive the value

// Keeps numbers side by side, where they can share their denominators. A zeroed Shelf is empty.
typedef struct {
    LIST(mp_limb_t *) blocks;
    size_t used, size; // limbs, of the last block
    Map denominators;
} Shelf;

Value value_store(Shelf *shelf, Value value); // a copy that lasts until the shelf is cleared
void shelf_clear(Shelf *shelf);

char *value_text(Value value); // cut short, for a message

// Reads -?digits(/digits)? and moves the cursor past it.
Value value_read(Scratch *scratch, const char **cursor);

// Each of these is unknown if an operand is, and follows the source language.
Value value_add_any(Scratch *scratch, Value a, Value b);
Value value_multiply_any(Scratch *scratch, Value a, Value b); // but 0 * unknown = 0
Value value_negate(Scratch *scratch, Value a);
Value value_divide(Scratch *scratch, Value a, Value b); // 0 if either is 0
Value value_extreme(Scratch *scratch, Value a, Value b, bool greater);
Value value_round(Scratch *scratch, Value a, bool up);
Value value_reduce(Scratch *scratch, Value a); // if its denominator has only just become big
Value value_power(Scratch *scratch, Value base, Value exponent);

// The same, for integers.
Value value_power_modulo(Scratch *scratch, Value base, Value exponent, Value modulus);
Value value_of_any_integers(Scratch *scratch, Kind kind, Value a, Value b); // div, mod or bits

// The sign of a - b: -1, 0 or 1. Both must be known.
int value_compare_any(Scratch *scratch, Value a, Value b);

// The same, with the most common case inline.

static inline Value value_add(Scratch *scratch, Value a, Value b) {
    int64_t top = 0;
    if (a.bottom == b.bottom && a.bottom > 0 && add_words(a.top, b.top, &top))
        return (Value){.top = top, .bottom = a.bottom};
    return value_add_any(scratch, a, b);
}

static inline Value value_multiply(Scratch *scratch, Value a, Value b) {
    int64_t top = 0;
    if (a.bottom == 1 && b.bottom == 1 && multiply_words(a.top, b.top, &top))
        return WORD(top);
    return value_multiply_any(scratch, a, b);
}

static inline Value value_of_integers(Scratch *scratch, Kind kind, Value a, Value b) {
    if (a.bottom == 1 && b.bottom == 1 && a.top >= 0 && b.top > 0)
        return WORD(kind == DIV       ? a.top / b.top
                    : kind == MOD     ? a.top % b.top
                    : kind == XOR     ? a.top ^ b.top
                    : kind == BIT_AND ? a.top & b.top
                                      : a.top | b.top);
    return value_of_any_integers(scratch, kind, a, b);
}

static inline int value_compare(Scratch *scratch, Value a, Value b) {
    if (a.bottom == b.bottom && a.bottom > 0)
        return compare_words(a.top, b.top);
    return value_compare_any(scratch, a, b);
}

// A sum of products, in which big integers are added in place.
typedef struct {
    Value rest;
    mpq_ptr whole; // in the scratch, or NULL for 0
} Total;

#define NO_TOTAL ((Total){WORD(0), NULL})
void total_add(Scratch *scratch, Total *total, Value factor, Value value);
Value total_value(Scratch *scratch, Total total);
