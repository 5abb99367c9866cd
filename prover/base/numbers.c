#include "base/numbers.h"

#include "printer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SIGNIFICANT = 6, LONG_RUN = 60, KEPT_DIGITS = 12, SHORT_INTEGER_BITS = 64, TINY_BITS = 16 };

char *number_exact(mpq_srcptr value) {
    size_t room = mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + 3;
    return mpq_get_str(allocate(room, 1), 10, value);
}

static double binary_logarithm(mpz_srcptr value) {
    long exponent = 0;
    double mantissa = fabs(mpz_get_d_2exp(&exponent, value));
    return log2(mantissa) + (double)exponent;
}

// The value may be far outside the range of a double, so the digits come from GMP.
static void add_decimal(Text *text, mpq_srcptr value) {
    mpf_t near;
    mpf_init2(near, 128);
    mpf_set_q(near, value);
    mpf_abs(near, near);
    char digits[SIGNIFICANT + 2];
    mp_exp_t point = 0;
    mpf_get_str(digits, &point, 10, SIGNIFICANT, near);
    mpf_clear(near);
    int count = (int)strlen(digits);
    Term shown = TERM(MULTIPLY, term_long(strtol(digits, NULL, 10) * mpq_sgn(value)),
                      TERM(POWER, term_long(10), term_long(point - count)));
    text_add(text, shown->kind == NUMBER && mpq_equal(shown->number, value) ? "= " : "≈ ");
    text_add(text, mpq_sgn(value) < 0 ? "-" : "");
    if (point < -3 || point > SIGNIFICANT)
        text_format(text, "%c%s%se%ld", digits[0], count > 1 ? "." : "", digits + 1, point - 1);
    else if (point <= 0)
        text_format(text, "0.%.*s%s", (int)-point, "000", digits);
    else if (point < count)
        text_format(text, "%.*s.%s", (int)point, digits, digits + point);
    else
        text_format(text, "%s%.*s", digits, (int)point - count, "000000");
}

// Adds nothing unless the number is positive and tiny.
static bool add_power_of_two(Text *text, mpq_srcptr value, const char *before) {
    if (mpq_sgn(value) <= 0)
        return false;
    double bits = binary_logarithm(mpq_denref(value)) - binary_logarithm(mpq_numref(value));
    bool exact = mpz_cmp_ui(mpq_numref(value), 1) == 0 && mpz_popcount(mpq_denref(value)) == 1;
    if (bits >= TINY_BITS)
        text_format(text, " %s %s2^-%.*f", exact ? "=" : "≈", before, exact ? 0 : 2, bits);
    return bits >= TINY_BITS;
}

char *number_gloss(mpq_srcptr value) {
    if (mpz_cmp_ui(mpq_denref(value), 1) == 0 &&
        mpz_sizeinbase(mpq_numref(value), 2) <= SHORT_INTEGER_BITS)
        return NULL;
    Text text = {0};
    add_decimal(&text, value);
    Term rest = term_minus(term_long(1), term_number(value));
    if (!add_power_of_two(&text, value, ""))
        add_power_of_two(&text, rest->number, "1 - ");
    return text.bytes;
}

char *numbers_shortened(const char *string) {
    Text text = {0};
    text_add(&text, "");
    while (*string) {
        size_t run = strspn(string, "0123456789"), length = run ? run : 1;
        if (run > LONG_RUN)
            text_format(&text, "%.*s…(%zu digits)…%.*s", KEPT_DIGITS, string, run, KEPT_DIGITS,
                        string + run - KEPT_DIGITS);
        else
            text_append(&text, string, length);
        string += length;
    }
    return text.bytes;
}

char *value_for_people(Term value, bool shorten) {
    char *text = shorten ? numbers_shortened(term_text(value)) : term_text(value);
    const char *gloss = value->kind == NUMBER ? number_gloss(value->number) : NULL;
    return gloss ? formatted("%s %s", text, gloss) : text;
}
