#include "value.h"

#include "bounds.h"
#include "failure.h"
#include "text.h"

#include <stdlib.h>
#include <string.h>

// GMP's functions on fractions require lowest terms, so these are handled by their two parts.
#define TOP mpq_numref
#define BOTTOM mpq_denref
_Static_assert(GMP_NUMB_BITS == 64, "a limb must hold a machine word");

enum { SHELF_LIMBS = 1 << 17 }; // the blocks of a shelf double up to about this size

typedef __int128 Wide; // holds the sum of two products of words

static bool fits_word(Wide integer) {
    return -INT64_MAX <= integer && integer <= INT64_MAX;
}

Value value_of(mpq_srcptr number) {
    if (!mpz_sgn(TOP(number)))
        return WORD(0);
    mp_limb_t top = mpz_getlimbn(TOP(number), 0), bottom = mpz_getlimbn(BOTTOM(number), 0);
    size_t limbs = mpz_size(TOP(number)) + mpz_size(BOTTOM(number));
    if (limbs == 2 && top <= INT64_MAX && bottom <= INT64_MAX)
        return (Value){.top = mpz_sgn(TOP(number)) * (int64_t)top, .bottom = (int64_t)bottom};
    REQUIRE(limbs <= MAX_NUMBER_BITS / GMP_NUMB_BITS, "a number passes the limit of %d bits",
            MAX_NUMBER_BITS);
    return (Value){.big = number, .bottom = VALUE_BIG};
}

static bool is_one(mpz_srcptr integer) {
    return mpz_size(integer) == 1 && mpz_sgn(integer) > 0 && mpz_getlimbn(integer, 0) == 1;
}

bool value_is_whole(Value value) {
    return value.bottom == 1 || (value.bottom == VALUE_BIG && is_one(BOTTOM(value.big)));
}

// A known value as GMP reads it, without allocation. It lasts to the end of the caller's block.
typedef struct {
    mp_limb_t limbs[2];
    mpq_t number;
} View;
#define VIEW(value) view_of(value, &(View){0})

static mpq_srcptr view_of(Value value, View *view) {
    if (value.bottom == VALUE_BIG)
        return value.big;
    view->limbs[0] = (mp_limb_t)labs(value.top);
    view->limbs[1] = (mp_limb_t)value.bottom;
    mpz_t top = MPZ_ROINIT_N(view->limbs, (value.top > 0) - (value.top < 0));
    mpz_t bottom = MPZ_ROINIT_N(view->limbs + 1, 1);
    *TOP(view->number) = *top;
    *BOTTOM(view->number) = *bottom;
    return view->number;
}

static mpq_ptr scratch_take(Scratch *scratch) {
    if (scratch->used == scratch->numbers.count) {
        PUSH(scratch->numbers, allocate(1, sizeof(mpq_t)));
        mpq_init(scratch->numbers.items[scratch->used]);
    }
    return scratch->numbers.items[scratch->used++];
}

static void set_parts(mpq_ptr copy, mpq_srcptr number) {
    mpz_set(TOP(copy), TOP(number));
    mpz_set(BOTTOM(copy), BOTTOM(number));
}

void scratch_clear(Scratch *scratch) {
    for (size_t i = 0; i < scratch->numbers.count; i++) {
        mpq_clear(scratch->numbers.items[i]);
        release(scratch->numbers.items[i]);
    }
    release((void *)scratch->numbers.items);
    *scratch = (Scratch){0};
}

Value scratch_rewind(Scratch *scratch, size_t mark, Value value) {
    scratch->used = mark;
    if (value.bottom != VALUE_BIG)
        return value;
    mpq_ptr copy = scratch_take(scratch);
    set_parts(copy, value.big);
    return value_of(copy);
}

static mp_limb_t *shelf_take(Shelf *shelf, size_t limbs) {
    if (shelf->used + limbs > shelf->size) {
        shelf->size = limbs + (shelf->size < SHELF_LIMBS ? 2 * shelf->size : SHELF_LIMBS);
        shelf->used = 0;
        PUSH(shelf->blocks, reallocate(NULL, shelf->size, sizeof(mp_limb_t)));
    }
    shelf->used += limbs;
    return shelf->blocks.items[shelf->blocks.count - 1] + shelf->used - limbs;
}

static void store_integer(Shelf *shelf, mpz_ptr copy, mpz_srcptr integer) {
    mp_size_t size = (mp_size_t)mpz_size(integer);
    mp_limb_t *limbs = shelf_take(shelf, mpz_size(integer));
    mpn_copyi(limbs, mpz_limbs_read(integer), size); // needs size > 0; no big value is 0
    mpz_roinit_n(copy, limbs, mpz_sgn(integer) * size);
}

Value value_store(Shelf *shelf, Value value) {
    if (value.bottom != VALUE_BIG)
        return value;
    mpq_ptr copy = (mpq_ptr)shelf_take(shelf, sizeof *copy / sizeof(mp_limb_t));
    store_integer(shelf, TOP(copy), TOP(value.big));
    mpz_srcptr bottom = BOTTOM(value.big);
    mp_size_t size = (mp_size_t)mpz_size(bottom);
    uint64_t key = hash_mix(mpz_getlimbn(bottom, size - 1), (uint64_t)size << 32) | 1;
    mpz_srcptr earlier = map_get(&shelf->denominators, key);
    if (earlier && mpz_cmp(earlier, bottom) == 0) {
        *BOTTOM(copy) = *earlier;
    } else {
        store_integer(shelf, BOTTOM(copy), bottom);
        map_put(&shelf->denominators, key, BOTTOM(copy));
    }
    return (Value){.big = copy, .bottom = VALUE_BIG};
}

void shelf_clear(Shelf *shelf) {
    while (shelf->blocks.count)
        release(shelf->blocks.items[--shelf->blocks.count]);
    release((void *)shelf->blocks.items);
    map_clear(&shelf->denominators);
    *shelf = (Shelf){0};
}

char *value_text(Value value) {
    if (!value_is_known(value))
        return formatted("unknown");
    char text[48];
    mpq_srcptr number = VIEW(value);
    int length = gmp_snprintf(text, sizeof text, value_is_whole(value) ? "%Zd" : "%Zd/%Zd",
                              TOP(number), BOTTOM(number));
    return formatted("%s%s", text, length < (int)sizeof text ? "" : "...");
}

static void read_digits(mpz_ptr integer, const char **cursor) {
    size_t length = strspn(*cursor, "0123456789");
    REQUIRE(length, "expected a digit");
    REQUIRE(length <= MAX_DIGITS, "a number passes the limit of %d digits", MAX_DIGITS);
    if (length <= 18) {
        mpz_set_si(integer, strtol(*cursor, NULL, 10));
    } else {
        char *digits = memcpy(allocate(length + 1, 1), *cursor, length);
        mpz_set_str(integer, digits, 10);
        release(digits);
    }
    *cursor += length;
}

Value value_read(Scratch *scratch, const char **cursor) {
    mpq_ptr number = scratch_take(scratch);
    bool negative = **cursor == '-';
    *cursor += negative;
    read_digits(TOP(number), cursor);
    if (negative)
        mpz_neg(TOP(number), TOP(number));
    mpz_set_ui(BOTTOM(number), 1);
    if (**cursor == '/') {
        ++*cursor;
        read_digits(BOTTOM(number), cursor);
        REQUIRE(mpz_sgn(BOTTOM(number)), "a denominator is 0");
    }
    return value_of(number);
}

static void multiply_integers(mpz_ptr product, mpz_srcptr a, mpz_srcptr b) {
    if (is_one(a) || is_one(b))
        mpz_set(product, is_one(a) ? b : a);
    else
        mpz_mul(product, a, b);
}

// Spares even the copy.
static mpz_srcptr product_of(Scratch *scratch, mpz_srcptr a, mpz_srcptr b) {
    if (is_one(a) || is_one(b))
        return is_one(a) ? b : a;
    mpz_ptr product = TOP(scratch_take(scratch));
    mpz_mul(product, a, b);
    return product;
}

// The denominator of a sum is the least common multiple of the two.
static Value add_big(Scratch *scratch, Value left, Value right) {
    mpq_srcptr a = VIEW(left), b = VIEW(right);
    mpq_ptr sum = scratch_take(scratch);
    if (mpz_cmp(BOTTOM(a), BOTTOM(b)) == 0) {
        mpz_add(TOP(sum), TOP(a), TOP(b));
        mpz_set(BOTTOM(sum), BOTTOM(a));
        return value_of(sum);
    }
    mpq_ptr factors = scratch_take(scratch);
    mpz_ptr for_a = TOP(factors), for_b = BOTTOM(factors);
    mpz_gcd(BOTTOM(sum), BOTTOM(a), BOTTOM(b));
    mpz_divexact(for_a, BOTTOM(b), BOTTOM(sum));
    mpz_divexact(for_b, BOTTOM(a), BOTTOM(sum));
    multiply_integers(TOP(sum), TOP(a), for_a);
    mpz_addmul(TOP(sum), TOP(b), for_b);
    multiply_integers(BOTTOM(sum), BOTTOM(a), for_a);
    scratch->used--;
    return value_of(sum);
}

Value value_add_any(Scratch *scratch, Value a, Value b) {
    if (!value_is_known(a) || !value_is_known(b))
        return UNKNOWN;
    if (value_is_zero(a) || value_is_zero(b))
        return value_is_zero(a) ? b : a;
    if (a.bottom > 0 && b.bottom > 0) {
        Value fine = a.bottom > b.bottom ? a : b, coarse = a.bottom > b.bottom ? b : a;
        Wide top = fine.top + (Wide)coarse.top * (fine.bottom / coarse.bottom);
        if (fine.bottom % coarse.bottom == 0 && fits_word(top))
            return (Value){.top = (int64_t)top, .bottom = fine.bottom};
    }
    return add_big(scratch, a, b);
}

static Value multiply_parts(Scratch *scratch, mpq_srcptr a, mpz_srcptr top, mpz_srcptr bottom) {
    mpq_ptr product = scratch_take(scratch);
    multiply_integers(TOP(product), TOP(a), top);
    multiply_integers(BOTTOM(product), BOTTOM(a), bottom);
    if (mpz_sgn(bottom) < 0) {
        mpz_neg(TOP(product), TOP(product));
        mpz_neg(BOTTOM(product), BOTTOM(product));
    }
    return value_of(product);
}

Value value_multiply_any(Scratch *scratch, Value a, Value b) {
    if (a.bottom == 1 && a.top == 1)
        return b;
    if (value_is_zero(a) || value_is_zero(b))
        return WORD(0);
    Value product = UNKNOWN;
    if (a.bottom > 0 && b.bottom > 0 && multiply_words(a.top, b.top, &product.top) &&
        multiply_words(a.bottom, b.bottom, &product.bottom))
        return product;
    if (!value_is_known(a) || !value_is_known(b))
        return UNKNOWN;
    mpq_srcptr factor = VIEW(b);
    return multiply_parts(scratch, VIEW(a), TOP(factor), BOTTOM(factor));
}

void total_add(Scratch *scratch, Total *total, Value factor, Value value) {
    int64_t word = 0;
    if (factor.bottom == 1 && value.bottom == 1 && total->rest.bottom == 1 &&
        multiply_words(factor.top, value.top, &word) && add_words(total->rest.top, word, &word)) {
        total->rest.top = word;
    } else if (factor.bottom == 1 && value_is_whole(value)) {
        if (!total->whole) {
            total->whole = scratch_take(scratch);
            mpq_set_ui(total->whole, 0, 1);
        }
        (factor.top < 0 ? mpz_submul_ui : mpz_addmul_ui)(TOP(total->whole), TOP(VIEW(value)),
                                                         (unsigned long)labs(factor.top));
    } else {
        total->rest = value_add(scratch, total->rest, value_multiply(scratch, factor, value));
    }
}

Value total_value(Scratch *scratch, Total total) {
    return total.whole ? value_add(scratch, value_of(total.whole), total.rest) : total.rest;
}

Value value_negate(Scratch *scratch, Value a) {
    return value_multiply(scratch, WORD(-1), a);
}

Value value_divide(Scratch *scratch, Value a, Value b) {
    if (!value_is_known(b) || value_is_zero(b))
        return value_multiply(scratch, a, b);
    if (b.bottom > 0)
        return value_multiply(
            scratch, a, (Value){.top = b.top < 0 ? -b.bottom : b.bottom, .bottom = labs(b.top)});
    return value_is_known(a) ? multiply_parts(scratch, VIEW(a), BOTTOM(b.big), TOP(b.big))
                             : UNKNOWN;
}

Value value_round(Scratch *scratch, Value a, bool up) {
    if (!value_is_known(a) || a.bottom == 1)
        return a;
    if (a.bottom > 0) {
        int64_t rest = a.top % a.bottom; // with the sign of a, for C rounds towards 0
        return WORD(a.top / a.bottom + (up ? rest > 0 : -(rest < 0)));
    }
    mpq_srcptr number = VIEW(a);
    mpq_ptr whole = scratch_take(scratch);
    (up ? mpz_cdiv_q : mpz_fdiv_q)(TOP(whole), TOP(number), BOTTOM(number));
    mpz_set_ui(BOTTOM(whole), 1);
    return value_of(whole);
}

// That is cheap, and keeps a number short that only seems to grow from cell to cell.
Value value_reduce(Scratch *scratch, Value a) {
    if (a.bottom != VALUE_BIG || mpz_size(BOTTOM(a.big)) != 2)
        return a;
    mpq_ptr reduced = scratch_take(scratch);
    set_parts(reduced, a.big);
    mpq_canonicalize(reduced);
    return value_of(reduced);
}

Value value_power(Scratch *scratch, Value base, Value exponent) {
    if (!value_is_known(base) || !value_is_known(exponent))
        return UNKNOWN;
    mpz_srcptr times = TOP(VIEW(exponent));
    mpq_ptr power = scratch_take(scratch);
    set_parts(power, VIEW(base));
    mpq_canonicalize(power);
    // At least the bits that each factor adds: 0 for the bases 0, 1 and -1.
    size_t growth = mpz_sizeinbase(TOP(power), 2) + mpz_sizeinbase(BOTTOM(power), 2) - 2;
    REQUIRE(!growth || mpz_cmpabs_ui(times, MAX_NUMBER_BITS / growth) <= 0,
            "a power passes the limit of %d bits", MAX_NUMBER_BITS);
    unsigned long count = mpz_get_ui(times);
    if (!growth && mpz_sgn(times))
        count = mpz_odd_p(times) ? 1 : 2;
    mpz_pow_ui(TOP(power), TOP(power), count);
    mpz_pow_ui(BOTTOM(power), BOTTOM(power), count);
    return mpz_sgn(times) < 0 ? value_divide(scratch, WORD(1), value_of(power)) : value_of(power);
}

Value value_power_modulo(Scratch *scratch, Value base, Value exponent, Value modulus) {
    if (value_is_known(exponent) && value_compare(scratch, exponent, WORD(0)) < 0)
        return value_of_integers(scratch, MOD, WORD(0), modulus);
    if (!value_is_known(base) || !value_is_known(exponent) || !value_is_known(modulus))
        return UNKNOWN;
    if (value_is_zero(modulus))
        return value_power(scratch, base, exponent);
    mpq_ptr residue = scratch_take(scratch);
    mpz_powm(TOP(residue), TOP(VIEW(base)), TOP(VIEW(exponent)), TOP(VIEW(modulus)));
    mpz_set_ui(BOTTOM(residue), 1);
    return value_of(residue);
}

Value value_of_any_integers(Scratch *scratch, Kind kind, Value a, Value b) {
    if (!value_is_known(a) || !value_is_known(b))
        return UNKNOWN;
    if (value_is_zero(b))
        return kind == DIV || kind == BIT_AND ? b : a;
    mpz_srcptr left = TOP(VIEW(a)), right = TOP(VIEW(b));
    mpq_ptr result = scratch_take(scratch);
    if (kind == DIV)
        (mpz_sgn(right) > 0 ? mpz_fdiv_q : mpz_cdiv_q)(TOP(result), left, right);
    else
        (kind == MOD       ? mpz_mod
         : kind == XOR     ? mpz_xor
         : kind == BIT_AND ? mpz_and
                           : mpz_ior)(TOP(result), left, right);
    mpz_set_ui(BOTTOM(result), 1);
    return value_of(result);
}

static int sign_of(Wide integer) {
    return (integer > 0) - (integer < 0);
}

static int compare_big(Scratch *scratch, Value left, Value right) {
    mpq_srcptr a = VIEW(left), b = VIEW(right);
    if (mpz_sgn(TOP(a)) != mpz_sgn(TOP(b)))
        return mpz_sgn(TOP(a)) - mpz_sgn(TOP(b));
    if (is_one(BOTTOM(a)) && is_one(BOTTOM(b)))
        return mpz_cmp(TOP(a), TOP(b));
    size_t mark = scratch->used;
    int order = 0;
    if (mpz_size(BOTTOM(a)) == 1 || mpz_size(BOTTOM(b)) == 1) {
        order =
            mpz_cmp(product_of(scratch, TOP(a), BOTTOM(b)), product_of(scratch, TOP(b), BOTTOM(a)));
    } else { // two long denominators mostly share their factors, so a difference is cheaper
        mpq_srcptr difference = VIEW(value_add(scratch, left, value_negate(scratch, right)));
        order = mpz_sgn(TOP(difference));
    }
    scratch->used = mark;
    return order;
}

int value_compare_any(Scratch *scratch, Value a, Value b) {
    if (a.bottom > 0 && b.bottom > 0)
        return sign_of((Wide)a.top * b.bottom - (Wide)b.top * a.bottom);
    if (a.bottom > 0 && value_is_whole(b)) // which is larger in size than any word
        return -mpz_sgn(TOP(b.big));
    return sign_of(compare_big(scratch, a, b));
}

Value value_extreme(Scratch *scratch, Value a, Value b, bool greater) {
    if (!value_is_known(a) || !value_is_known(b))
        return UNKNOWN;
    return (value_compare(scratch, a, b) > 0) == greater ? a : b;
}
