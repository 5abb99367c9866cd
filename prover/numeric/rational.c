#include "numeric/rational.h"

#include "base/workspace.h"

#include <stdlib.h>

__extension__ typedef __int128 Wide;

enum { SMALL_BITS = 62 };

static bool is_large(Rational a) {
    return a.denominator_less_one < 0;
}

static bool fits(Wide value) {
    return value < (Wide)1 << SMALL_BITS && -value < (Wide)1 << SMALL_BITS;
}

static Rational small(Wide numerator, Wide denominator) {
    return (Rational){{(int64_t)numerator}, (int64_t)denominator - 1};
}

static int64_t common_divisor(int64_t a, int64_t b) {
    return a == 1 || b == 1 ? 1
           : !a             ? b
                : (int64_t)mpn_gcd_1(&(mp_limb_t){(mp_limb_t)llabs(a)}, 1, (mp_limb_t)b);
}

// The result refers to `value` if that is large.
static Rational borrow(mpq_srcptr value) {
    if (mpz_sizeinbase(mpq_numref(value), 2) > SMALL_BITS ||
        mpz_sizeinbase(mpq_denref(value), 2) > SMALL_BITS)
        return (Rational){.large = value, .denominator_less_one = -1};
    return small(mpz_get_si(mpq_numref(value)), mpz_get_si(mpq_denref(value)));
}

static void copy_integer(mpz_ptr to, mpz_srcptr from) {
    size_t size = mpz_size(from);
    mpz_roinit_n(to, scratch_copy(mpz_limbs_read(from), size, size + 1, sizeof(mp_limb_t)),
                 mpz_sgn(from) * (mp_size_t)size);
}

// Clears `value`.
static Rational keep(mpq_ptr value) {
    Rational result = borrow(value);
    if (is_large(result)) {
        mpq_ptr copy = scratch(1, sizeof *copy);
        copy_integer(mpq_numref(copy), mpq_numref(value));
        copy_integer(mpq_denref(copy), mpq_denref(value));
        result.large = copy;
    }
    mpq_clear(value);
    return result;
}

// Room to read a small number as one of GMP's.
typedef struct {
    mpq_t value;
    mp_limb_t numerator, denominator;
} View;

static mpq_srcptr view(Rational a, View *room) {
    if (is_large(a))
        return a.large;
    room->numerator = (mp_limb_t)llabs(a.numerator);
    room->denominator = (mp_limb_t)a.denominator_less_one + 1;
    mpz_roinit_n(mpq_numref(room->value), &room->numerator, rational_sign(a));
    mpz_roinit_n(mpq_denref(room->value), &room->denominator, 1);
    return room->value;
}

static size_t limbs(Rational a) {
    return is_large(a) ? mpz_size(mpq_numref(a.large)) + mpz_size(mpq_denref(a.large)) : 2;
}

static Rational compute(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), Rational a,
                        Rational b) {
    spend(4 + limbs(a) + limbs(b) + limbs(a) * limbs(b) / 16);
    View left, right;
    mpq_t result;
    mpq_init(result);
    operation(result, view(a, &left), view(b, &right));
    return keep(result);
}

Rational rational_of(Term literal) {
    return borrow(literal->number);
}

Term rational_term(Rational a) {
    View room;
    spend(2 + limbs(a));
    return term_number(view(a, &room));
}

Rational rational_add(Rational a, Rational b) {
    if (is_large(a) || is_large(b))
        return !rational_sign(a) ? b : !rational_sign(b) ? a : compute(mpq_add, a, b);
    int64_t under_a = a.denominator_less_one + 1, under_b = b.denominator_less_one + 1;
    if (under_a == 1 && under_b == 1 && fits(a.numerator + b.numerator))
        return small(a.numerator + b.numerator, 1);
    Wide over = (Wide)a.numerator * under_b + (Wide)b.numerator * under_a;
    Wide under = (Wide)under_a * under_b;
    if (!fits(over) || !fits(under))
        return compute(mpq_add, a, b);
    int64_t divisor = common_divisor((int64_t)over, (int64_t)under);
    return small((int64_t)over / divisor, (int64_t)under / divisor);
}

Rational rational_multiply(Rational a, Rational b) {
    if (!rational_sign(a) || !rational_sign(b))
        return rational(0);
    if (is_large(a) || is_large(b))
        return compute(mpq_mul, a, b);
    Wide over = (Wide)a.numerator * b.numerator;
    Wide under = (Wide)(a.denominator_less_one + 1) * (b.denominator_less_one + 1);
    if (!fits(over) || !fits(under))
        return compute(mpq_mul, a, b);
    if (under == 1)
        return small(over, 1);
    int64_t divisor = common_divisor((int64_t)over, (int64_t)under);
    return small((int64_t)over / divisor, (int64_t)under / divisor);
}

Rational rational_negate(Rational a) {
    return is_large(a) ? compute(mpq_sub, rational(0), a)
                       : (Rational){{-a.numerator}, a.denominator_less_one};
}

Rational rational_subtract(Rational a, Rational b) {
    return is_large(b) ? compute(mpq_sub, a, b) : rational_add(a, rational_negate(b));
}

Rational rational_divide(Rational a, Rational b) {
    if (is_large(b))
        return compute(mpq_div, a, b);
    return rational_multiply(
        a, small(rational_sign(b) * (b.denominator_less_one + 1), llabs(b.numerator)));
}

Rational rational_abs(Rational a) {
    return rational_sign(a) < 0 ? rational_negate(a) : a;
}

static void common_measure(mpq_ptr result, mpq_srcptr a, mpq_srcptr b) {
    mpz_gcd(mpq_numref(result), mpq_numref(a), mpq_numref(b));
    mpz_lcm(mpq_denref(result), mpq_denref(a), mpq_denref(b));
}

Rational rational_gcd(Rational a, Rational b) {
    if (!a.denominator_less_one && !b.denominator_less_one && b.numerator)
        return small(common_divisor(a.numerator, llabs(b.numerator)), 1);
    return compute(common_measure, a, b);
}

static void floor_of_first(mpq_ptr result, mpq_srcptr a, mpq_srcptr unused) {
    (void)unused;
    mpz_fdiv_q(mpq_numref(result), mpq_numref(a), mpq_denref(a));
}

Rational rational_floor(Rational a) {
    if (rational_is_whole(a))
        return a;
    if (is_large(a))
        return compute(floor_of_first, a, a);
    return small(a.numerator / (a.denominator_less_one + 1) - (a.numerator < 0), 1);
}

Rational rational_nearest(Rational a) {
    return rational_floor(rational_add(a, small(1, 2)));
}

int rational_compare(Rational a, Rational b) {
    if (is_large(a) || is_large(b)) {
        View left, right;
        int order = mpq_cmp(view(a, &left), view(b, &right));
        return (order > 0) - (order < 0);
    }
    Wide left = (Wide)a.numerator * (b.denominator_less_one + 1);
    Wide right = (Wide)b.numerator * (a.denominator_less_one + 1);
    return (left > right) - (left < right);
}

bool rational_equal(Rational a, Rational b) {
    return a.denominator_less_one == b.denominator_less_one &&
           (is_large(a) ? mpq_equal(a.large, b.large) : a.numerator == b.numerator);
}

bool rational_is_whole(Rational a) {
    return is_large(a) ? !mpz_cmp_ui(mpq_denref(a.large), 1) : !a.denominator_less_one;
}

size_t rational_bits(Rational a) {
    View room;
    mpq_srcptr value = view(a, &room);
    return mpz_sizeinbase(mpq_numref(value), 2) + mpz_sizeinbase(mpq_denref(value), 2);
}

Rational rational_simplest(Rational low, Rational high) {
    if (rational_sign(high) < 0)
        return rational_negate(rational_simplest(rational_negate(high), rational_negate(low)));
    if (rational_sign(low) <= 0)
        return rational(0);
    if (rational_is_whole(low))
        return low;
    Rational one = rational(1), whole = rational_floor(low), next = rational_add(whole, one);
    if (rational_compare(next, high) <= 0)
        return next;
    Rational rest = rational_simplest(rational_divide(one, rational_subtract(high, whole)),
                                      rational_divide(one, rational_subtract(low, whole)));
    return rational_add(whole, rational_divide(one, rest));
}

Rational rational_near(Rational a, int bits) {
    Rational margin = rational_divide(rational_abs(a), rational(1 << bits));
    return rational_simplest(rational_subtract(a, margin), rational_add(a, margin));
}
