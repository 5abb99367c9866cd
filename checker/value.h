// Exact numbers for evaluation: fractions of machine words, and GMP's once those overflow.
//
// A fraction need not be in lowest terms, which spares the gcds of long numerators. But every
// operation that has the sort integer gives the denominator 1. A formula's value is 1 or 0.
#pragma once

#include "term.h"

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

// A stack for big results, whose storage is used again. A zeroed Scratch is empty.
typedef struct {
    LIST(mpq_ptr) numbers;
    size_t used;
} Scratch;

void scratch_clear(Scratch *scratch);

// Drops the results made since `used` was `mark`, and returns a copy of `value` on top of the rest.
Value scratch_rewind(Scratch *scratch, size_t mark, Value value);

Value value_of_any(mpq_srcptr number);

// The number must outlive the value. Most are small natural numbers, hence inline.
static inline Value value_of(mpq_srcptr number) {
    mpz_srcptr top = mpq_numref(number), bottom = mpq_denref(number);
    mp_limb_t above = mpz_getlimbn(top, 0), below = mpz_getlimbn(bottom, 0);
    if (mpz_sgn(top) > 0 && mpz_size(top) + mpz_size(bottom) == 2 && (above | below) <= INT64_MAX)
        return (Value){.top = (int64_t)above, .bottom = (int64_t)below};
    return value_of_any(number);
}

Value value_store(Value value); // a copy that lasts until it is released
void value_release(Value stored);
char *value_text(Value value); // cut short, for a message

// Reads -?digits(/digits)? and moves the cursor past it.
Value value_read(Scratch *scratch, const char **cursor);

// Each of these is unknown if an operand is, and follows the source language.
Value value_add(Scratch *scratch, Value a, Value b);
Value value_multiply(Scratch *scratch, Value a, Value b); // but 0 * unknown = 0
Value value_negate(Scratch *scratch, Value a);
Value value_invert(Scratch *scratch, Value a);
Value value_round(Scratch *scratch, Value a, bool up);
Value value_reduce(Scratch *scratch, Value a); // if its denominator has only just become big
Value value_power(Scratch *scratch, Value base, Value exponent);
Value value_of_integers(Scratch *scratch, Kind kind, Value a, Value b); // DIV, MOD or XOR

// Negative, zero or positive, like a - b. Both must be known.
int value_compare(Scratch *scratch, Value a, Value b);
