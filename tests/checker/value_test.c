// Machine words against GMP, on both sides of every boundary between them.
#include "failure.h"
#include "support.h"
#include "value.h"

TestSuite(value, .fini = release_all);

typedef LIST(Value) Values;

static Scratch scratch;
static Shelf shelf;

static Value read_value(const char *text) {
    return value_store(&shelf, value_read(&scratch, &text));
}

static void to_rational(mpq_ptr number, Value value) {
    cr_assert(value_is_known(value));
    if (value.bottom == VALUE_BIG) {
        mpq_set(number, value.big);
    } else {
        cr_assert(value.top != INT64_MIN && value.bottom > 0);
        mpq_set_si(number, value.top, (unsigned long)value.bottom);
    }
    mpq_canonicalize(number);
}

static Values boundaries(bool fractions) {
    static const char *const sizes[] = {"1",
                                        "2",
                                        "6",
                                        "3037000499", // around the root of 2^63
                                        "3037000500",
                                        "4294967296",
                                        "4611686018427387904",
                                        "9223372036854775807",
                                        "9223372036854775808",
                                        "18446744073709551615",
                                        "18446744073709551616",
                                        "340282366920938463463374607431768211455"};
    Values values = {0};
    PUSH(values, read_value("0"));
    for (size_t top = 0; top < LENGTH(sizes); top++)
        for (size_t bottom = 0; bottom < (fractions ? LENGTH(sizes) : 1); bottom++) {
            PUSH(values, read_value(formatted("%s/%s", sizes[top], sizes[bottom])));
            PUSH(values, read_value(formatted("-%s/%s", sizes[top], sizes[bottom])));
        }
    return values;
}

static void expect_value(Value found, mpq_srcptr expected, const char *what, Value a, Value b) {
    mpq_t number;
    mpq_init(number);
    to_rational(number, found);
    if (!mpq_equal(number, expected))
        cr_assert_fail("%s of %s and %s gave %s", what, value_text(a), value_text(b),
                       value_text(found));
    mpq_clear(number);
}

Test(value, fractions_agree_with_gmp) {
    memory_adopt_gmp();
    Values values = boundaries(true);
    mpq_t x, y, expected;
    mpq_inits(x, y, expected, NULL);
    for (size_t i = 0; i < values.count * values.count; i++) {
        Value a = values.items[i / values.count], b = values.items[i % values.count];
        scratch.used = 0;
        to_rational(x, a);
        to_rational(y, b);
        mpq_add(expected, x, y);
        expect_value(value_add(&scratch, a, b), expected, "sum", a, b);
        mpq_sub(expected, x, y);
        expect_value(value_add(&scratch, a, value_negate(&scratch, b)), expected, "minus", a, b);
        int order = value_compare(&scratch, a, b);
        if (order != mpq_sgn(expected))
            cr_assert_fail("order of %s and %s", value_text(a), value_text(b));
        expect_value(value_extreme(&scratch, a, b, true), order > 0 ? x : y, "greater", a, b);
        expect_value(value_extreme(&scratch, a, b, false), order > 0 ? y : x, "lesser", a, b);
        Total total = NO_TOTAL;
        total_add(&scratch, &total, a, b);
        total_add(&scratch, &total, WORD(1), a);
        total_add(&scratch, &total, b, a);
        mpq_mul(expected, x, y);
        mpq_add(expected, expected, expected);
        mpq_add(expected, expected, x);
        expect_value(total_value(&scratch, total), expected, "total", a, b);
        mpq_mul(expected, x, y);
        expect_value(value_multiply(&scratch, a, b), expected, "product", a, b);
        if (mpq_sgn(y))
            mpq_div(expected, x, y);
        Value quotient = value_divide(&scratch, a, b);
        expect_value(quotient, expected, "quotient", a, b);
        mpq_set_ui(expected, 0, 1);
        (i % 2 ? mpz_cdiv_q : mpz_fdiv_q)(mpq_numref(expected), mpq_numref(x), mpq_denref(x));
        expect_value(value_round(&scratch, a, i % 2), expected, "rounding", a, WORD(i % 2));
    }
}

Test(value, integers_agree_with_gmp) {
    memory_adopt_gmp();
    Values values = boundaries(false);
    mpq_t x, y, expected;
    mpq_inits(x, y, expected, NULL);
    mpz_ptr left = mpq_numref(x), right = mpq_numref(y), result = mpq_numref(expected);
    for (size_t i = 0; i < values.count * values.count; i++) {
        Value a = values.items[i / values.count], b = values.items[i % values.count];
        to_rational(x, a);
        to_rational(y, b);
        mpz_xor(result, left, right);
        expect_value(value_of_integers(&scratch, XOR, a, b), expected, "xor", a, b);
        mpz_set(result, left);
        if (mpz_sgn(right))
            mpz_mod(result, left, right);
        expect_value(value_of_integers(&scratch, MOD, a, b), expected, "mod", a, b);
        mpz_sub(result, left, result);
        if (mpz_sgn(right))
            mpz_divexact(result, result, right);
        expect_value(value_of_integers(&scratch, DIV, a, b), expected, "div", a, b);
    }
}

Test(value, what_fits_in_words_returns_to_them) {
    memory_adopt_gmp();
    Value big = value_add(&scratch, WORD(INT64_MAX), WORD(1));
    cr_expect_eq(big.bottom, VALUE_BIG);
    cr_expect_eq(value_negate(&scratch, big).bottom, VALUE_BIG);
    Value back = value_add(&scratch, big, WORD(-1));
    cr_expect(back.bottom == 1 && back.top == INT64_MAX);
    Value tiny = value_divide(&scratch, WORD(1), big);
    cr_expect(value_is_zero(value_add(&scratch, tiny, value_negate(&scratch, tiny))));
}

Test(value, only_a_zero_factor_hides_an_unknown) {
    cr_expect(value_is_zero(value_multiply(&scratch, UNKNOWN, WORD(0))));
    Value results[] = {value_multiply(&scratch, WORD(1), UNKNOWN),
                       value_add(&scratch, WORD(0), UNKNOWN),
                       value_add(&scratch, UNKNOWN, UNKNOWN),
                       value_negate(&scratch, UNKNOWN),
                       value_divide(&scratch, WORD(1), UNKNOWN),
                       value_divide(&scratch, UNKNOWN, WORD(1)),
                       value_extreme(&scratch, WORD(1), UNKNOWN, true),
                       value_round(&scratch, UNKNOWN, true),
                       value_power(&scratch, WORD(0), UNKNOWN),
                       value_of_integers(&scratch, MOD, UNKNOWN, WORD(0))};
    for (size_t i = 0; i < LENGTH(results); i++)
        cr_expect_not(value_is_known(results[i]), "case %zu", i);
}
